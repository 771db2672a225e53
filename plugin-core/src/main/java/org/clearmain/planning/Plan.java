package org.clearmain.planning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalDouble;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** A dated programme, and what the wall model says that it does. Risk is the sum of the mains' scores, in NTU m³ a day. */
@ProviderType
public interface Plan {
    Pairing pairing();

    PlanOptions options();

    /** Whether, for want of a what-if service, each job raises the flow in one main alone. */
    boolean isPipeByPipe();

    /** In order of date. There are fewer than were allowed if no more would remove any risk. */
    List<Job> jobs();

    /** Weekly, from the as-of date to the end of the horizon. */
    List<LocalDate> dates();

    /** On each of the {@link #dates}, after that day's jobs. */
    double[] risk();

    /** On each of the {@link #dates}, with no jobs. */
    double[] doNothing();

    /** The share of the do-nothing risk, summed over the horizon, that the plan removes. */
    double riskRemoved();

    /** The same for one main; empty if it cannot be assessed. */
    OptionalDouble riskRemovedIn(int main);

    /** The jobs that count a main among their {@link Job#mains}, in order of date. */
    List<Job> jobsIn(int main);

    /** The plans of the other strategies, if a comparison was asked for. */
    List<Plan> alternatives();

    List<Problem> problems();

    /** Whole-life cost: the present value of all the jobs. */
    default double cost() {
        return jobs().stream().mapToDouble(this::presentValue).sum();
    }

    /** A job's cost, discounted to the as-of date. */
    default double presentValue(Job job) {
        return options()
                .rates()
                .presentValue(job.cost(), ChronoUnit.DAYS.between(options().start(), job.date()));
    }

    /** The mean days between a main's jobs; empty unless it has two or more. */
    default OptionalDouble intervalIn(int main) {
        List<Job> own = jobsIn(main);
        return own.size() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) ChronoUnit.DAYS.between(
                                own.get(0).date(), own.get(own.size() - 1).date())
                        / (own.size() - 1));
    }
}
