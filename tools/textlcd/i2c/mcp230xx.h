/* SPDX-License-Identifier: GPL-2.0 */
/* The registers of an MCP23008, and of an MCP23017's port A while BANK is set. */
#ifndef I2C_MCP230XX_H
#define I2C_MCP230XX_H

#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

#define MCP_IOCON_BANK	0x80
/* The offset of port B's registers with BANK set. With BANK clear, A and B alternate. */
#define MCP_BANK_SIZE	0x10

#endif
