# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual, which "make docs" builds."""

project: str = "lcdkit"
author: str = "The lcdkit contributors"
highlight_language: str = "none"
html_show_copyright: bool = False
html_theme_options: dict[str, str] = {"page_width": "1100px"}
smartquotes: bool = False
