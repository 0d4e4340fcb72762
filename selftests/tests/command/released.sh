# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A long option may be cut short. Each way to do so that worked in a release must still work.

# released VERB OPTION...: those of 1.1.0, with a final = on each that takes a value
released() {
	local verb=$1 option name short length lost=
	shift
	for option; do
		name=${option%=}
		for ((length = 1; length < ${#name}; length++)); do
			short=${name:0:length}
			[ "$(printf '%s\n' "$@" | grep -c "^$short")" = 1 ] || continue
			[ "$(outcome "$verb" "--$short${option#"$name"}")" = \
			  "$(outcome "$verb" "--$option")" ] || lost+=" --$short"
		done
	done
	same "$verb: the abbreviations of 1.1.0" '' "$lost"
}

# With --help next, the command stops before it does anything.
outcome() {
	textlcd "$@" --help 2>&1
}

released bar device= row= title= percent preview= help
released doctor config= help
released list device= json help
released print device= file= encoding= row= center right no-wrap big raw preview= help
released setup bus= address= backpack board= controller= gpio pins= light= supply= size= \
	split-row rom= contrast= label= choices= yes add dry-run offline config= help
released test device= ask seconds= no-memory help
