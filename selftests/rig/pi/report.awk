# SPDX-License-Identifier: GPL-2.0
#
# Judges the logs of "make test-install"; each has to end in "finished". With
# progress=NAME it only shows the steps as they go by.

function fail(file, why) {
	failed++
	if (!progress)
		printf "%sFAILED %s\n", notes[file], why
	notes[file] = ""
}

/^step /	{ if (progress) printf "  TEST    %-9s %s\n", progress, substr($0, 6); fflush(); next }
/^ok /		{ passed++; notes[FILENAME] = ""; next }
/^not ok /	{ fail(FILENAME, substr($0, 8)); next }
/^finished$/	{ finished[FILENAME] = 1; next }
# Any other line, such as a tool's complaint, may be the cause of the next failure.
		{ notes[FILENAME] = notes[FILENAME] "    " $0 "\n" }

END {
	if (progress)
		exit
	for (i = 1; i < ARGC; i++)
		if (!finished[ARGV[i]])
			fail(ARGV[i], ARGV[i] " ends early")
	printf "%d passed, %d failed\n", passed, failed
	exit failed || !passed
}
