package org.clearmain.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clearmain.files.Release;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The commands and their options as data, from which dialogs and manuals are made. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "describe",
        description = "List every command and option as JSON, for another program.",
        footer = "  clearmain describe > commands.json")
public final class DescribeCommand extends Subcommand {
    /** These belong to the terminal, and not to any job. */
    private static final List<String> SHARED = List.of("--help", "--version", "--json", "--debug");

    private final Commands commands;

    @Activate
    public DescribeCommand(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    boolean isJob() {
        return false;
    }

    @Override
    Summary run(Monitor monitor) {
        Summary summary =
                new Summary().put("version", Release.VERSION).put("commands", commands.each(DescribeCommand::facts));
        return summary.line("%s", summary.json(List.of()));
    }

    private static Map<String, @Nullable Object> facts(Subcommand command, CommandSpec spec) {
        return Summary.object(
                "name", spec.name(),
                "summary", spec.usageMessage().description()[0],
                "example",
                        Stream.of(spec.usageMessage().footer())
                                .map(line -> line.replace("%%", "%"))
                                .toList(),
                "job", command.isJob(),
                "network", spec.findOption("--pipes") != null,
                "options",
                        spec.options().stream()
                                .filter(option -> !option.hidden() && !SHARED.contains(option.longestName()))
                                .map(option -> new OptionDescription(option).facts())
                                .toList());
    }
}
