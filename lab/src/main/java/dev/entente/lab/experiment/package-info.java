/**
 * Describes the runs of an experiment, and performs them. An {@link
 * dev.entente.lab.experiment.Experiment} lists its runs, a {@link
 * dev.entente.lab.experiment.RunExecutor} decides where each is performed, and there a {@link
 * dev.entente.lab.experiment.Worker} turns it into rows. Nothing here knows the table or the
 * report.
 */
@NullMarked
package dev.entente.lab.experiment;

import org.jspecify.annotations.NullMarked;
