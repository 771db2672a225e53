package org.clearmain.parameters;

import org.clearmain.wall.Vcdm;

/** A pipe's parameters, and where the last word on them came from. */
public record Parameters(Vcdm vcdm, Origin origin) {}
