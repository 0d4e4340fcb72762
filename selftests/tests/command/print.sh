# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run.sh sets the folders
#
# Layout and encodings, as --preview shows them.

# shows NAME 'ROW|ROW' VERB ARGUMENT...: on a 16x2, unless an argument says otherwise.
# The row ~ stands between two frames.
shows() {
	local name=$1 rows=$2 verb=$3 frame
	shift 3
	frame=$(textlcd "$verb" --preview 16x2 "$@" 2>/dev/null) || frame="status $?"
	same "$verb: $name" "$rows" "$(sed 's/^|//; s/ *|$//; t; s/^$/~/' <<<"$frame" | paste -sd '|')"
}

clean=$'Müller 21°C\n“Café” 5 €\n'
saved() {
	shows "a file $1" 'Müller 21°C|“Café” 5 €' print -f text "${@:2}"
}
for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
	printf '\357\273\277%s' "$clean" | iconv -f UTF-8 -t $encoding >text
	saved "in $encoding with a mark"
done
for encoding in UTF-8 UTF-16LE UTF-16BE CP1252; do
	printf %s "$clean" | iconv -f UTF-8 -t $encoding >text
	saved "in $encoding"
done
says 'print: CP1252 is no silent guess' 0 'line 1 has the byte 0xfc*CP1252*--encoding' \
	textlcd print --preview 16x2 -f text
printf %s "$clean" | iconv -f UTF-8 -t CP1250 >text
saved 'with --encoding' -e cp1250
printf %s "${clean//$'\n'/$'\r\n'}" | iconv -f UTF-8 -t UTF-16 >text
saved 'from Notepad'
for ending in '\r\n' '\r' '\r\r\n' ' \t\n' '\302\205' '\342\200\250'; do
	printf 'Müller 21°C%b“Café” 5 €%b' "$ending" "$ending" >text
	saved "whose lines end in $ending"
done
printf '%s\n \n\t\r\n\032' "$clean" >text
saved 'with blank lines and Ctrl-Z at the end'
same 'print: blank lines are no overflow' '' "$(textlcd print --preview 16x2 -f text 2>&1 >/dev/null)"
printf %s "${clean// /$'\t'}" >text
saved 'with tabs'
printf '%s' "${clean%$'\n'}" >text
saved 'with no final newline'

printf 'Привет\nмир' | iconv -f UTF-8 -t UTF-16LE >text
shows 'Russian in UTF-16 with no mark' 'Привет|мир' print -f text
printf 'Привет' | iconv -f UTF-8 -t KOI8-R >text
shows 'standard input in KOI8-R' 'Привет|' print -e koi8-r <text
printf 'Raspberry Pi 4B\0' >text
shows 'a device tree string' 'Raspberry Pi 4B|' print -f text

# damaged NAME BYTES 'ROW|ROW' NOTE OPTION...
damaged() {
	printf %b "$2" >text
	shows "$1" "$3" print -f text "${@:5}"
	says "print: $1, with a note" 0 "$4" textlcd print --preview 16x2 -f text "${@:5}"
}
damaged 'cut in the last character' 'Grüße\r\n\303' 'Grüße|' 'cut short (line 2 has the byte 0xc3'
damaged 'cut in the only accent' 'Caf\303' 'Caf|' 'cut short'
damaged 'each line cut' 'Don\342\200\nHi \360\237\216\n' 'Don|Hi' 'cut short'
damaged 'cut in the first Cyrillic letter' 'Now: \320\n' 'Now:|' 'cut short'
damaged 'cut, and then more' 'Caf\303 - Live' 'Caf - Live|' 'cut short'
damaged 'CP1252 that only looks cut' 'Caf\351\nUME\305' 'Café|UMEÅ' 'read as CP1252'
damaged 'CP1252 that only looks like UTF-8' '\204Fu\337\223' '„Fuß“|' 'read as CP1252'
damaged 'a bad byte in UTF-8' '1\3775 Grüße' '1?5 Grüße|' 'damaged*0xff'
damaged 'a byte that CP1252 lacks' 'a\201' 'a?|' 'line 1 has the byte 0x81'
damaged 'UTF-16 cut short' '\377\376a\0b' 'a|' 'cut short'
damaged 'UTF-16 with half a pair' '\377\376a\0\0\330b\0' 'a?b|' damaged

refuses() {
	printf %b "$2" >text
	says "print: $1" 1 "$3" textlcd print --preview 16x2 -f text "${@:4}"
}
refuses 'bytes that CP1252 lacks' 'a\201\215\217' 'line 1 has the byte 0x81; name its encoding'
refuses 'the wrong encoding' 'Gr\374\337e \344' 'is not utf-8: line 1' -e utf-8
refuses 'a program' '\177ELF\2\1\1\0\0text' 'has NUL bytes'
refuses 'an unknown encoding' a "no encoding 'klingon'" -e klingon
says 'print: a missing file' 1 'cannot read nothing: No such file' textlcd print --preview 16x2 -f nothing
: >empty.txt
says 'print: an empty file' 0 'empty.txt is empty' textlcd print --preview 16x2 -f empty.txt
says 'print: a file without --file' 0 '--file shows what is in it' textlcd print --preview 16x2 empty.txt
says 'print: a folder' 1 'Is a directory' textlcd print --preview 16x2 -f .
says 'print: endless input' 1 'more than 1 MiB' textlcd print --preview 16x2 -f /dev/zero

while IFS=$'\t' read -r size option text rows; do
	printf %b "$text" >text
	shows "$size $option $text" "$rows" print -f text --preview "$size" "$option"
done < <(grep -v '^#' "$here/layout-cases.tsv" | sed 's/\t-\t/\t--\t/')

shows 'arguments are words' 'Hello there|' print Hello there
shows 'nothing clears' '|' print ''
says 'print: cut text is mentioned' 0 'does not fit in 16x2' textlcd print --preview 16x2 $'a\nb\nc'
printf 'a\n\nb\n' >text
says 'print: and blank lines as its cause' 0 'blank lines*--follow' textlcd print --preview 16x2 -f text
says 'print: also among big digits' 1 'columns, and the panel has 16' \
	textlcd print --preview 16x2 -b ㎯㎯㎯㎯㎯㎯
shows 'one row' '|two' print -r 2 two
shows 'a named row does not wrap' 'The quick brown|' print -r 1 The quick brown fox
shows 'a range wraps' '|The|quick|' print --preview 6x4 -r 2-3 The quick fox
says 'print: no such row' 2 'from 1 to 2 on this panel' textlcd print --preview 16x2 -r 3 a
says 'print: a number as an option' 2 'put -- before' textlcd print --preview 16x2 -5

shows 'a named row cuts no number' '|eth0 ...' print -r 2 eth0 192.168.1.105
shows 'a range confines a title' 'Live|' print -r 1-1 $'Live\nin Paris'
shows 'so does a field' '   Live|' print -r 1 --columns 4-16 $'Live\342\200\250in Paris'
shows 'a field aligns and cuts' '|  Blue i' print -r 2 --columns 3-8 --right Blue in Green
shows 'columns of every row' '          Blue|          Green' print --columns 11-16 Blue Green
shows 'a moving row starts at its start' 'Pressure hPa 101|' print --scroll Pressure hPa 1013
shows 'an alert' '|ALERT' print -r 2 --for 600 ALERT
shows 'raw bytes in a field' '|   b' print --raw --columns 3-6 $'a\b\n b'

shows 'what the glass would show' '?? Žąčęėįšųuz|' print '안녕 Žąčęėįšųūž'
shows 'with another ROM' 'áàâãéèêëíì|' print --rom a02 áàâãéèêëíì
says 'print: what has no shape' 0 'cannot show 안 녕 🎉' textlcd print --preview 16x2 안녕 안 🎉
says 'print: what has no slot' 0 'cannot show ū ž here' textlcd print --preview 16x2 Žąčęėįšųūž
says 'print: what has moved out of sight' 0 'cannot show 안' \
	textlcd print --preview 8x1 --scroll Goodbye, 안
same 'print: no note on what shows' '' \
	"$(textlcd print --preview 16x2 $'Подача выключена\n25℃ 🔋' 2>&1 >/dev/null)"

shows pages 'The quick brown|fox jumps over|~|the lazy dog|' \
	print --page 600 The quick brown fox jumps over the lazy dog
shows 'pages in a row' '|a|~||b' print --page 1 -r 2 $'a\n\n\nb'

# follows NAME BYTES 'ROW|ROW' OPTION...
follows() {
	printf %b "$2" >text
	shows "--follow, $1" "$3" print --follow -f text "${@:4}"
}
follows 'one line' 'one\n' 'one|'
follows 'the newest lines' 'one\ntwo\r\n\n \nthree' 'two|three'
follows progress 'Copying\n10 files\r20%\r' 'Copying|20%'
follows 'a line wraps' 'one\ntwo\nThe quick brown fox\n' 'two|The quick brown|fox' --preview 16x3
follows 'a long line shows its start' "one\n$(printf 'abc %.0s' {1..900})\n" 'abc abc|abc abc' --preview 7x2
follows 'text stays text' '\033[31ma\0\001\033[2Jb\nM\374ller\303' 'ab|MüllerÃ'
follows UTF-16 '\377\376a\0\n\0\n\001\n\0' 'a|Ċ'
follows 'an encoding' '\360\322\311\n' 'При|' -e koi8-r
same 'print: --follow keeps up with a flood' '|499999|,|500000|' \
	"$(seq 500000 | textlcd print --follow --preview 6x2 | tail -n 2 | paste -sd ,)"

# misuse PATTERN OPTION...
misuse() {
	says "print: ${*:2} is refused" 2 "$1" textlcd print --preview 16x2 "${@:2}"
}
for columns in 5 0-3 9-8 1-17 a-b -; do
	misuse '--columns takes A-B, from 1 to 16' --columns "$columns" a
done
misuse 'above 0' --for 0 a
misuse 'takes seconds' --for soon a
misuse 'takes seconds' --page -1 a
misuse 'takes one of a00, a02' --rom klingon a
misuse 'only one of' --follow --big
misuse 'takes no text' --follow a
misuse 'up to 40x4' --preview 41x2 a
says 'print: --rom on a panel' 2 'is for --preview' textlcd print --rom a02 a

shows 'a clock in two rows' '▀█  ══█•▀═█ █▄█|▄█▄ █▄▄•▄▄█   █' print -b 12:34
shows 'digits in four rows' '█▀▀ █▀█|█▄▄ █ █|  █ █ █|▄▄█•█▄█°C' print --preview 20x4 -b 5.0°C
shows 'a caption halves them' '  ▀▀█|    █|  May|' print --preview 8x4 -bc $'7\nMay'
says 'print: digits that do not fit' 1 'takes 23 columns' textlcd print --preview 16x2 -b 12:34:56
says 'print: digits on one row' 1 'need two rows' textlcd print --preview 16x1 -b 1
for size in 4x2 4x4; do
	same "print: ten different digits in $size" 10 "$(for digit in {0..9}; do
		textlcd print --preview $size -b "$digit" | paste -s; done | sort -u | wc -l)"
done

shows empty '|' bar 0
shows full '|████████████████' bar 100%
shows 'to the dot' '|██████▊' bar ' 42,5 %'
shows 'title and number' 'CPU ███▌     50%|' bar -r 1 -t CPU -p 50.4
shows 'above 100' '|███████████ 101%' bar -p 101
shows 'below 0' '|             -2%' bar -p -- -1.6
shows 'a field' '    ██▌|' bar -r 1 --columns 5-9 50
shows 'a title that moves' '|Copying  ███▌' bar --scroll -t 'Copying the photos' 50
shows 'standard input' '|████████' bar <<<50
printf '\357\273\27710\r\n50 %%\r\n\r\n' >text
shows 'the newest of several' '|████████' bar - <text
shows 'a blank line before the first' '|████████' bar < <(echo; sleep 0.5; echo 50)
shows 'no number on standard input' 'status 2' bar <<<half
says 'bar: empty standard input' 2 'needs a percentage' textlcd bar --preview 16x2
for bad in '' nan 1e1 0x10 '5 apples' . 1.2.3; do
	says "bar: '$bad' is refused" 2 'number from 0 to 100' textlcd bar --preview 16x2 "$bad"
done
says 'bar: no room' 1 'no room' textlcd bar --preview 8x2 -t Volume -p 5
