// SPDX-License-Identifier: GPL-2.0
/*
 * Module parameters, for panels that have no firmware node.
 *
 * There is only one set of parameters, which the user changes before adding each panel. So
 * each device keeps a copy, and does not take another panel's description when it is bound
 * again.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/moduleparam.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "parameters.h"

struct copy {
	struct list_head link;
	struct device *dev;		/* we hold a reference; it may be unregistered */
	struct textlcd_parameters parameters;
	/*
	 * Use this copy at the next probe. False until there is a second panel, so that a
	 * single panel's parameters can be corrected by binding it again.
	 */
	bool in_force;
};

static LIST_HEAD(copies);
static DEFINE_MUTEX(copies_lock);

static struct textlcd_parameters given = { .columns = 16, .rows = 2, .microvolt = 3300000 };

module_param_named(columns, given.columns, uint, 0644);
MODULE_PARM_DESC(columns, "Width of panels that have no firmware node (default 16)");

module_param_named(rows, given.rows, uint, 0644);
MODULE_PARM_DESC(rows, "Height of panels that have no firmware node (default 2)");

module_param_named(microvolt, given.microvolt, uint, 0644);
MODULE_PARM_DESC(microvolt, "Supply of panels that have no firmware node (default 3300000)");

module_param_string(pins, given.pins, sizeof(given.pins), 0644);
MODULE_PARM_DESC(pins, "Port bits of an expander with no firmware node: rs,rw,e,d4,d5,d6,d7,light");

module_param_named(light_active_low, given.light_active_low, bool, 0644);
MODULE_PARM_DESC(light_active_low, "The light of such an expander is on when its pin is low");

static struct copy *find_copy(const struct device *dev)
{
	struct copy *copy;

	list_for_each_entry(copy, &copies, link)
		if (copy->dev == dev)
			return copy;
	return NULL;
}

static void drop_copy(struct copy *copy)
{
	list_del(&copy->link);
	put_device(copy->dev);
	kfree(copy);
}

bool textlcd_parameters_get(struct device *dev, struct textlcd_parameters *parameters)
{
	const struct copy *copy;

	if (dev_fwnode(dev))
		return false;

	guard(mutex)(&copies_lock);
	copy = find_copy(dev);
	kernel_param_lock(THIS_MODULE);
	*parameters = copy && copy->in_force ? copy->parameters : given;
	kernel_param_unlock(THIS_MODULE);
	return true;
}

int textlcd_parameters_keep(struct device *dev, const struct textlcd_parameters *parameters)
{
	struct copy *copy, *other, *next;

	guard(mutex)(&copies_lock);
	copy = find_copy(dev);
	if (!copy) {
		copy = kzalloc(sizeof(*copy), GFP_KERNEL);
		if (!copy)
			return -ENOMEM;
		copy->dev = get_device(dev);
		list_add(&copy->link, &copies);
	}
	copy->parameters = *parameters;

	list_for_each_entry_safe(other, next, &copies, link) {
		if (other == copy)
			continue;
		if (device_is_registered(other->dev)) {
			other->in_force = true;
			copy->in_force = true;
		} else {
			drop_copy(other);
		}
	}
	return 0;
}

void __exit textlcd_parameters_module_exit(void)
{
	struct copy *copy, *next;

	list_for_each_entry_safe(copy, next, &copies, link)
		drop_copy(copy);
}
