// SPDX-License-Identifier: GPL-2.0
/* The client side of the socket to the server, the process that emulates the backpack. */

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#include "preload.h"

/* How long to wait for the server, which may have been stopped or killed */
#define TIMEOUT_S	5

static struct backpack wanted;
static struct sockaddr_un server = { .sun_family = AF_UNIX };
static char key[KEY_LENGTH + 1];
static bool configured;
/* The process that has written to the backpack. Its children need not wait at exit. */
static pid_t writer;

/* Reads the environment at start-up at the latest, since the program may clear it. */
static void __attribute((constructor)) configure(void)
{
	const char *value = getenv(RUN_VARIABLE);

	if (configured)
		return;
	configured = true;
	if (value && sscanf(value, "%5d %3d %5s %32s", &wanted.bus, &wanted.address,
			    &server.sun_path[1], key) == 4)
		snprintf(wanted.path, sizeof(wanted.path), "/dev/i2c-%d", wanted.bus);
}

const struct backpack *backpack(void)
{
	/* Another library's constructor may run before ours. */
	if (!configured)
		configure();
	return wanted.path[0] ? &wanted : NULL;
}

static time_t now_s(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec;
}

/*
 * Decides whether to repeat a failed call, and first waits for @event. The socket does not block,
 * so a signal cannot fail a transfer, just as on a real bus.
 */
static bool may_retry(int fd, short event, time_t deadline)
{
	if (errno != EAGAIN || now_s() > deadline)
		return false;
	poll(&(struct pollfd) { .fd = fd, .events = event }, 1, 1000);
	return true;
}

static bool exchange(int fd, const struct msghdr *message, uint8_t *answer)
{
	time_t deadline = now_s() + TIMEOUT_S;

	/* An answer needs a bound socket. Being connected, it receives only from the server. */
	if (connect(fd, &server, offsetof(struct sockaddr_un, sun_path) + 1 + NAME_LENGTH) ||
	    (answer && bind(fd, &server, sizeof(server.sun_family))))
		return false;
	while (sendmsg(fd, message, MSG_NOSIGNAL) < 0)
		if (!may_retry(fd, POLLOUT, deadline))
			return false;
	while (answer && recv(fd, answer, sizeof(*answer), 0) < 0)
		if (!may_retry(fd, POLLIN, deadline))
			return false;
	return true;
}

static int ask(enum request_kind kind, const void *data, size_t size, uint8_t *answer)
{
	struct request request = { .kind = kind };
	struct iovec parts[] = { { &request, sizeof(request) }, { (void *)data, size } };
	const struct msghdr message = { .msg_iov = parts, .msg_iovlen = 2 };
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), err = 0, cancel;

	if (fd < 0)
		return -errno;
	memcpy(request.key, key, KEY_LENGTH);

	/* A thread does not expect to be cancelled in ioctl() or _exit(). */
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel);
	if (!exchange(fd, &message, answer))
		err = errno == EFAULT ? -EFAULT : -ENXIO;
	close(fd);
	pthread_setcancelstate(cancel, NULL);
	return err;
}

int backpack_transfer(const struct i2c_msg *message)
{
	uint8_t port;
	int err;

	if (message->len && !message->buf)
		return -EFAULT;
	if (!(message->flags & I2C_M_RD)) {
		__atomic_store_n(&writer, getpid(), __ATOMIC_RELAXED);
		return ask(REQUEST_WRITE, message->buf, message->len, NULL);
	}

	/* The pins cannot change during a read, so one byte from the server fills the buffer. */
	err = ask(REQUEST_READ, NULL, 0, &port);
	if (!err && message->len)
		memset(message->buf, port, message->len);
	return err;
}

void backpack_tell(enum request_kind kind, const void *data, size_t size)
{
	int saved = errno;

	if (backpack())
		ask(kind, data, size, NULL);
	errno = saved;
}

void __attribute((destructor)) backpack_finish(void)
{
	uint8_t answer;

	if (__atomic_load_n(&writer, __ATOMIC_RELAXED) == getpid())
		ask(REQUEST_FINISH, NULL, 0, &answer);
}
