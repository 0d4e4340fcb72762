# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run.sh sets the folders
#
# Every kind of line that setup writes, applied to a Pi's tree with the real overlays.

dry_run() {
	textlcd setup --dry-run --offline "$@"
}

# Prints the panel's node on one line, or why there is none.
node_for() {
	local lines overlay
	lines=$(dry_run "$@" 2>&1) || { echo "$lines"; return; }
	! grep -E '.{99}' <<<"$lines" || return
	overlay=$(cut -d = -f 2- <<<"$lines" | paste -sd ,)
	{ "$pi/apply-overlays" "$pi/bcm2711-rpi-4-b.dtb" "$build/overlays" "$overlay" >tree.dtb; } 2>&1 &&
		dtc -q -I dtb tree.dtb | sed -n '/^\t*lcd[-a-z]*@[0-9a-f]* {/,/};/p' | tr -d '\t' |
		paste -sd ' '
}

# makes 'OPTIONS' PATTERN...: the node matches each, or none of those that start with !
makes() {
	local options=$1 node pattern wrong=
	shift
	# shellcheck disable=SC2086 # they are words
	node=$(node_for $options)
	for pattern in 'compatible' '!textlcd,invalid' "$@"; do
		if [[ $pattern == !* ]]; then
			[[ $node != *"${pattern#!}"* ]] || wrong="$wrong $pattern"
		else
			[[ $node == *"$pattern"* ]] || wrong="$wrong $pattern"
		fi
	done
	same "lines: $options" '' "${wrong:+$wrong in $node}"
}

low=backlight-active-low
makes '-a 27 --board common' 'hit,hd44780-pcf8574' 'reg = <0x27>' "!$low" 'width-chars = <0x10>'
makes '-a 3f --board common --light low' 'reg = <0x3f>' $low
makes '-a 27 --board lcm1602' $low
makes '-a 27 --board lcm1602 --light high' "!$low"
makes '-a 27 --board mjkdz' 'reg = <0x27>' 'rs-pin = <0x06>' $low
makes '-a 20 --board mjkdz --light high' "!$low"
makes '-a 20 --board lcdxio' 'rs-pin = <0x04>' '!backlight-pin'
makes '-a 20 --board lcdxio --light high' 'backlight-pin = <0x07>' "!$low"
makes '-a 20 --board lcdxio --light low' 'backlight-pin = <0x07>' $low
makes '-a 27 --board common -s 40x4' 'enable-pins = <0x02 0x01>' '!rw-pin'
makes '-a 27 --board common --split-row' 'split-row' 'height-chars = <0x01>'
makes '-a 21 --board adafruit' 'hit,hd44780-mcp23008' 'reg = <0x21>'
makes '-a 20 --board widehk --light low' 'hit,hd44780-mcp23008' 'enable-pins = <0x07>' $low
makes '-a 20 --board jeelabs' 'rs-pin = <0x04>' 'enable-pins = <0x06>'
makes '-a 20 --board elecfreaks' 'rs-pin = <0x07>'
makes '-a 20 --board mlt' 'enable-pins = <0x03>'
makes '-a 20 --board plate' 'hit,hd44780-mcp23017' '!data-pins' 'key-mode = "buttons"'
makes '-a 20 --board plate --unset keys' 'hit,hd44780-mcp23017' '!buttons'
for board in common adafruit plate; do
	makes "-a 20 --board $board --controller ws0010" 'winstar,ws0010-'
done

long=abcdefghijklmnopqrstuvwxyz-_012
makes "-b 3 -a 3f --board lcdxio --light low -s 20x4 --rom cyrillic -l $long" \
	'width-chars = <0x14>' 'height-chars = <0x04>' '"cyrillic"' "label = \"$long\""
for rom in $(textlcd setup --choices rom | grep -v a00); do
	makes "-a 27 --board common --rom $rom" "character-rom = \"$rom\""
done
makes '-a 3e --controller st7032 --supply 3v3 --rom a00' 'character-rom = "a00"'
for bus in 0 3 4 5 6 10; do
	makes "-b $bus -a 27 --board common"
done
same 'lines: bus 2 and the camera bus have their names' 'i2c2 i2c_csi_dsi' \
	"$(for bus in 2 10; do dry_run -b $bus -a 27 --board common; done | cut -d , -f 2 | xargs)"

makes --gpio 'hit,hd44780u'
makes '--gpio --controller ws0010' 'winstar,ws0010'
makes '--pins RS=2,E=3,d0=4,d1=5,d2=7,d3=8,d4=9,d5=10,d6=11,d7=12,rw=14,en2=15,bl=16 --light low -s 40x4' \
	' 0x04 0x00 ' ' 0x0c 0x00>' 'rw-gpios' ' 0x0f 0x00>' ' 0x10 0x01>' 'width-chars = <0x28>'

makes '-a 3e --controller ST7032 --supply 5V --contrast 20' 'sitronix,st7032' \
	'vdd-microvolt = <0x4c4b40>' 'default-contrast = <0x14>'
makes '-a 3d --controller st7036 --supply 3.3 -s 16x3' 'sitronix,st7036' 'reg = <0x3d>' '!0x4c4b40'
for controller in rw1063 us2066 ssd1311 ssd1803a; do
	makes "-a 3c --controller $controller" ",$controller\"" 'width-chars = <0x10>' 'height-chars = <0x02>'
done
makes '-a 3e --controller aip31068' 'icore,aip31068' '!backlight-chip'

# Told the controller and size that a module's overlay gives, setup must find nothing to add.
for module in $(textlcd setup --choices board | sed '1,/^plate$/d') widehk; do
	for options in '-a 3c' '-a 3e' '-a 3e --supply 3.3' '-a 3c --supply 3.3'; do
		# shellcheck disable=SC2086 # they are words
		node=$(node_for $options --board "$module")
		[[ $node != *compatible* ]] || break
	done
	[[ $node =~ compatible\ =\ \"[a-z]*,([a-z0-9]*) ]] && controller=${BASH_REMATCH[1]}
	[[ $node =~ width-chars\ =\ \<(0x..) ]] && size=$((BASH_REMATCH[1]))
	[[ $node =~ height-chars\ =\ \<(0x..) ]] && size=${size}x$((BASH_REMATCH[1]))
	# shellcheck disable=SC2086 # they are words
	same "lines: the module $module" "board=$module" \
		"$(dry_run $options --board "$module" --controller "$controller" -s "$size" 2>&1 |
		   sed 's/.*addr=0x..,//; s/,supply=3.3//')$(grep -o textlcd,invalid <<<"$node")"
done

says 'setup: an 8-bit address' 2 'Linux calls it 0x27' dry_run -a 0x4e --board common
says 'setup: a foreign address' 2 'not at 0x68' dry_run -a 68 --board common
says 'setup: an MCP23008 too high' 2 'cannot be at 0x3f' dry_run -a 3f --board adafruit
says 'setup: an ST7032 too low' 2 'cannot be at 0x3c' dry_run -a 3c --controller st7032
says 'setup: the supply is never assumed' 1 'give it with --supply' dry_run -a 3e --board aqm1602
says 'setup: nor is the kind of panel' 1 '--backpack, --board or --controller' dry_run -a 27
says 'setup: two kinds' 2 'more than one kind' dry_run --gpio --board common
says 'setup: an unknown board' 2 '--choices board' dry_run -a 27 --board blue
says 'setup: one pin twice' 2 'rs and d5 would both be on GPIO 13' dry_run --pins rs=13
says 'setup: an unknown pin' 2 "not 'cs=4'" dry_run --pins cs=4
says 'setup: a 40x4 with one enable' 2 'needs pin_en2' dry_run --gpio -s 40x4
says 'setup: too wide' 2 'at most 20x2' dry_run -a 3c --controller us2066 -s 24x2
says 'setup: a ROM that the chip lacks' 2 'no ROM a02' dry_run -a 3c --board nhd-0216cw --rom a02
says 'setup: a row that it cannot split' 2 'split row' dry_run -a 3c --board nhd-0216cw --split-row
says 'setup: a font for 8 data lines' 2 '8 data lines' \
	dry_run -a 27 --board common --controller ws0010 --rom european
says 'setup: a module on SPI' 2 'textlcd-spi,board=dogm162' dry_run --board dogm162
says 'setup: five rows' 2 '1 to 4 rows' dry_run --gpio -s 16x5
says 'setup: contrast with a trimmer' 2 'trimmer' dry_run --gpio --contrast 5
says 'setup: a label that would break the line' 2 '--label takes' dry_run --gpio -l a,rom=raw
