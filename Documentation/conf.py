# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings for "make docs"."""

project: str = "textlcd"
highlight_language: str = "none"
html_show_copyright: bool = False
