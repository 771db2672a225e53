package org.clearmain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemGroup;
import org.clearmain.task.ProblemLog;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Runs one command after another in a JVM that stays warm, for a front end with dialogs. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "serve",
        description = "Stay running, and answer another program in lines of JSON.",
        footer = {
            "  clearmain serve",
            "  {\"run\": [\"risk\", \"--model=network.inp\", \"--out=risk.gpkg\"]}",
            "  {\"cancel\": true}",
            "",
            "It uses only its standard streams. When its input closes, it cancels its work and ends."
        })
public final class ServeCommand extends Subcommand {
    private final Commands commands;
    private final NetworkServices services;

    @Activate
    public ServeCommand(@Reference Commands commands, @Reference NetworkServices services) {
        this.commands = commands;
        this.services = services;
    }

    @Override
    boolean isJob() {
        return false;
    }

    @Override
    Summary run(Monitor monitor) {
        Conversation caller = new Conversation(new BufferedReader(new InputStreamReader(System.in, UTF_8)), out());
        services.studies.during(() -> {
            for (Optional<String[]> next = caller.next(); next.isPresent(); next = caller.next()) {
                String[] arguments = next.get();
                caller.say(commands.asked(
                        arguments,
                        asked -> asked.filter(Subcommand::isJob)
                                .map(command -> answer(command, arguments, caller))
                                .orElse(Summary.object(
                                        "error",
                                        "Ask for a job that 'describe' lists, as in {\"run\": [\"risk\", …]}."))));
            }
        });
        return new Summary();
    }

    private static Map<String, @Nullable Object> answer(Subcommand command, String[] arguments, Monitor caller) {
        CommandLine line = Commands.reading(new CommandLine(command));
        FieldNames fields = new FieldNames(line.getCommandSpec());
        ProblemLog log = new ProblemLog(caller);
        try {
            line.parseArgs(List.of(arguments).subList(1, arguments.length).toArray(String[]::new));
            Summary summary = command.run(log);
            List<ProblemGroup> problems = ProblemGroup.of(log.problems());
            List<String> warnings = command.listsProblems() ? List.of() : command.warnings(problems);
            return Summary.object(
                    "result", JsonParser.parseString(summary.json(problems)),
                    "text", fields.reword(summary.text(command.units())),
                    "warnings", warnings.stream().map(fields::reword).toList());
        } catch (CancellationException e) {
            return Summary.object("cancelled", true);
        } catch (ParameterException e) {
            return Summary.object("error", fields.reword(Commands.withoutPasswords(e, arguments)));
        } catch (RuntimeException | Error e) {
            return Summary.object("error", fields.reword(explain(e)));
        }
    }
}
