# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Mistakes in clear, light, key, status and run, which are found before any panel is looked for.

says 'clear: an argument' 2 "'all' is one argument too many" textlcd clear all
for word in 101 50.5 -- 5%% % '' mauve '#12' '#ff00zz' 0x-12345 ff00000 99999999999999999999; do
	says "light: '$word'" 2 'is not on, off, 0 to 100% or a colour' textlcd light -- "$word"
done
for words in 'on off' 'off 50' '10 20' 'red blue'; do
	# shellcheck disable=SC2086 # two arguments
	says "light: $words" 2 'contradicts what comes before it' textlcd light $words
done
for seconds in soon -1 '' . 1e3 inf 1.2.3 86401; do
	says "key: a timeout of '$seconds'" 2 '--timeout takes seconds' textlcd key -t "$seconds"
done
says 'key: a file for the keys' 2 'is no input device' textlcd key --input /dev/null
says 'status: an unknown item' 2 "no item 'ip'; choose from host, address," textlcd status -s host,ip
says 'status: no item' 2 '--show needs some of host,' textlcd status --show ,
says 'status: no interval' 2 '--interval takes a number from 1 to 60' textlcd status -n 0
says 'status: a missing sensor' 2 'nowhere does not exist' textlcd status --sensor nowhere
echo warm >sensor
says 'status: a sensor with no number' 2 'sensor gives none' textlcd status --sensor sensor
for words in '-s 20x4 --split-row' '--split-row -s 20x4'; do
	# shellcheck disable=SC2086 # three arguments
	says "run: $words" 2 '--split-row is for a --size of one row' textlcd run $words true
done
