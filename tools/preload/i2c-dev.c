// SPDX-License-Identifier: GPL-2.0
/*
 * Emulates i2c-dev's calls for the backpack's address, and passes the others on.
 *
 * The program holds a descriptor of the real bus, so every other address works as usual. Where
 * there is no such bus, it holds /dev/full: an "empty bus" with only the backpack on it.
 *
 * The address that I2C_SLAVE selects belongs to the open file, which dup(), fork() and exec()
 * share. So our flags, or "marks", must live in the open file too. They are kept in the one field
 * that neither device uses: F_SETSIG's signal, which is sent only under O_ASYNC.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "preload.h"

#define I2C_MAJOR	89
#define EMPTY_BUS	"/dev/full"
#define EMPTY_BUS_ID	makedev(1, 7)

#define LAST_ADDRESS		0x7f
#define LAST_TEN_BIT_ADDRESS	0x3ff
/* An address that the I2C specification reserves, so no device answers there */
#define NOBODY			0x7f

#define FUNCTIONS	(I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_PEC))

/* The marks are stored with F_SETSIG, so any sum of them must be a valid signal number. */
enum mark {
	MARKED = 0x30,
	AT_BACKPACK = 0x01,
	TEN_BITS = 0x02,
};

enum kind { NO_BUS, OTHER_BUS, REAL_BUS, EMPTY };

struct file {
	int fd;
	enum kind kind;
	int bus;
	int marks;
};

static int marks_of(int fd)
{
	int marks = fcntl(fd, F_GETSIG);

	return (marks & ~(AT_BACKPACK | TEN_BITS)) == MARKED ? marks : 0;
}

static int set_mark(const struct file *file, enum mark mark, bool on)
{
	return fcntl(file->fd, F_SETSIG, MARKED | (file->marks & ~mark) | (on ? mark : 0));
}

static struct file identify(int fd, int marks)
{
	struct file file = { .fd = fd, .kind = NO_BUS, .marks = marks };
	struct stat status;

	if (!backpack() || fstat(fd, &status) || !S_ISCHR(status.st_mode))
		return file;
	if (major(status.st_rdev) == I2C_MAJOR) {
		file.bus = minor(status.st_rdev);
		file.kind = file.bus == backpack()->bus ? REAL_BUS : OTHER_BUS;
	} else if (marks && status.st_rdev == EMPTY_BUS_ID) {
		file.bus = backpack()->bus;
		file.kind = EMPTY;
	}
	return file;
}

static bool reaches_backpack(const struct file *file)
{
	return file->marks == (MARKED | AT_BACKPACK);
}

/* Turns a negative errno into -1 with errno set, as the C library reports errors. */
static int result(int value)
{
	if (value >= 0)
		return value;
	errno = -value;
	return -1;
}

bool is_bus_path(const char *path)
{
	return path && backpack() && !strcmp(path, backpack()->path);
}

int open_empty_bus(int flags)
{
	int fd = open(EMPTY_BUS, flags & (O_ACCMODE | O_CLOEXEC | O_NONBLOCK));

	if (fd >= 0)
		fcntl(fd, F_SETSIG, MARKED);
	return fd;
}

bool is_diverted(int fd)
{
	int marks = marks_of(fd);
	struct file file;

	/* An unmarked file is not ours, and costs the program no further system call. */
	if (!marks)
		return false;
	file = identify(fd, marks);
	return file.kind == EMPTY || (file.kind == REAL_BUS && reaches_backpack(&file));
}

ssize_t bus_transfer(int fd, bool reads, void *buffer, size_t size)
{
	const struct file file = { .marks = marks_of(fd) };
	const struct i2c_msg message = {
		.flags = reads ? I2C_M_RD : 0,
		.len = MIN(size, MAX_MESSAGE),
		.buf = buffer,
	};

	if ((fcntl(fd, F_GETFL) & O_ACCMODE) == (reads ? O_WRONLY : O_RDONLY))
		return result(-EBADF);
	if (!reaches_backpack(&file))
		return result(-ENXIO);
	return result(backpack_transfer(&message) ?: message.len);
}

static void tell_of_address(int bus, unsigned long address)
{
	const struct sighting sighting = { bus, address };
	static int last_told = -1;

	/* Reports an address once, even if the program alternates between it and the backpack. */
	if (__atomic_exchange_n(&last_told, address, __ATOMIC_RELAXED) != (int)address)
		backpack_tell(REQUEST_SAW_ADDRESS, &sighting, sizeof(sighting));
}

static int choose_address(const struct file *file, unsigned long request, unsigned long address)
{
	bool ours = address == (unsigned long)backpack()->address;

	if (address > (file->marks & TEN_BITS ? LAST_TEN_BIT_ADDRESS : LAST_ADDRESS))
		return result(-EINVAL);
	if (!ours)
		tell_of_address(file->bus, address);

	/*
	 * Park the real bus on an unused address, so that a write that bypasses us, as stdio's
	 * does, cannot reach the device that was selected before.
	 */
	if (ours && !(file->marks & TEN_BITS))
		address = NOBODY;
	if (file->kind == REAL_BUS && next_ioctl(file->fd, request, (void *)address))
		return -1;
	return set_mark(file, AT_BACKPACK, ours);
}

static bool is_for_backpack(const struct i2c_msg *message)
{
	return message->addr == backpack()->address && !(message->flags & I2C_M_TEN);
}

/* One invalid message fails the whole transfer, before any of it is sent. */
static int check_messages(const struct i2c_rdwr_ioctl_data *call)
{
	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;

	for (uint32_t i = 0; i < call->nmsgs; i++) {
		const struct i2c_msg *message = &call->msgs[i];

		if (message->len > MAX_MESSAGE)
			return -EINVAL;
		if (message->len && !message->buf)
			return -EFAULT;
		if (!(message->flags & I2C_M_RECV_LEN))
			continue;
		if (!(message->flags & I2C_M_RD) || !message->len || !message->buf[0] ||
		    message->len < message->buf[0] + I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		if (is_for_backpack(message))
			return -EOPNOTSUPP;
	}
	return 0;
}

/* Consecutive messages for other devices go to the real bus as one I2C_RDWR transfer. */
static int transfer_messages(const struct file *file, const struct i2c_rdwr_ioctl_data *call)
{
	uint32_t done = 0;

	if (result(check_messages(call)))
		return -1;

	while (done < call->nmsgs) {
		struct i2c_rdwr_ioctl_data others = { .msgs = &call->msgs[done] };
		int sent;

		if (is_for_backpack(others.msgs)) {
			if (result(backpack_transfer(&call->msgs[done++])))
				return -1;
			continue;
		}
		while (done + others.nmsgs < call->nmsgs &&
		       !is_for_backpack(&others.msgs[others.nmsgs]))
			others.nmsgs++;
		tell_of_address(file->bus, others.msgs->addr);
		if (file->kind == EMPTY)
			return result(-ENXIO);
		sent = next_ioctl(file->fd, I2C_RDWR, &others);
		if (sent < 0)
			return -1;
		done += sent;
		if ((uint32_t)sent < others.nmsgs)
			break;
	}
	return done;
}

/* A 10-bit address is another device than the 7-bit address with the same number. */
static int choose_address_size(struct file *file, void *ten_bits)
{
	if (file->kind == REAL_BUS && next_ioctl(file->fd, I2C_TENBIT, ten_bits))
		return -1;
	set_mark(file, TEN_BITS, ten_bits);
	file->marks = marks_of(file->fd);
	if (file->marks & AT_BACKPACK)
		choose_address(file, I2C_SLAVE, backpack()->address);
	return 0;
}

static int empty_bus_ioctl(unsigned long request, void *argument)
{
	switch (request) {
	case I2C_FUNCS:
		*(unsigned long *)argument = FUNCTIONS;
		return 0;
	case I2C_SMBUS:
		return result(-ENXIO);
	default:
		return 0;
	}
}

static bool is_i2c_request(unsigned long request)
{
	return (request >= I2C_RETRIES && request <= I2C_PEC) || request == I2C_SMBUS;
}

int bus_ioctl(int fd, unsigned long request, void *argument)
{
	bool chooses = request == I2C_SLAVE || request == I2C_SLAVE_FORCE;
	struct file file = { .kind = NO_BUS };

	if (is_i2c_request(request))
		file = identify(fd, marks_of(fd));
	if (file.kind == OTHER_BUS && chooses)
		tell_of_address(file.bus, (unsigned long)argument);
	if (file.kind == NO_BUS || file.kind == OTHER_BUS)
		return next_ioctl(fd, request, argument);

	if (chooses)
		return choose_address(&file, request, (unsigned long)argument);
	if (!argument && (request == I2C_FUNCS || request == I2C_RDWR || request == I2C_SMBUS))
		return result(-EFAULT);
	if (request == I2C_RDWR)
		return transfer_messages(&file, argument);
	if (request == I2C_SMBUS && reaches_backpack(&file))
		return result(smbus_transfer(argument));
	if (request == I2C_TENBIT)
		return choose_address_size(&file, argument);
	return file.kind == EMPTY ? empty_bus_ioctl(request, argument) :
				    next_ioctl(fd, request, argument);
}
