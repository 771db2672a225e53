package org.clearmain.ui.page;

import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;

/** A tool, as the rail lists it. */
public record Page(String title, Glyph glyph, Form form) {}
