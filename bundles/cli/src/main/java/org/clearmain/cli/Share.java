package org.clearmain.cli;

import picocli.CommandLine;

/** Reads a share from a percentage, such as 3.5%. The sign is needed, since 0.5 could mean either. */
final class Share implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)\\s*%|0")) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a percentage. Write it like 5%.");
        }
        return Double.parseDouble(text.replace("%", "")) / 100;
    }
}
