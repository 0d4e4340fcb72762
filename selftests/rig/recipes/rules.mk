# SPDX-License-Identifier: GPL-2.0
#
# The manual's recipes, for the guests to run as /recipes/NAME.

RECIPES := selftests/rig/recipes
ROOT_PARTS += $(B)/parts/recipes

$(B)/parts/recipes/ready: Documentation/recipes.rst \
			  $(wildcard $(RECIPES)/*.* $(RECIPES)/stand-ins/*)
	rm -rf $(@D)
	mkdir -p $(@D)/recipes
	awk -v folder=$(@D)/recipes -f $(RECIPES)/extract.awk $<
	cp -r $(RECIPES)/stand-ins $(@D)/recipe-stand-ins
	for name in mpc curl journalctl; do ln -s feed $(@D)/recipe-stand-ins/$$name; done
	touch $@

$(B)/pi/status.log: $(B)/parts/recipes/ready $(B)/parts/command/ready $(B)/pi/installed/ready \
		    $(B)/parts/run/ready $(B)/parts/programs/ready $(B)/6.12/driver/ready \
		    $(CACHE)/pi-systemd/ready
