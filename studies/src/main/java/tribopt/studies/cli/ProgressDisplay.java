package tribopt.studies.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import tribopt.studies.run.RunText;
import tribopt.studies.run.Watcher;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** Shows progress as a bar on a terminal, and elsewhere as plain lines that come ever more rarely. */
record ProgressDisplay(PrintWriter err, boolean isTerminal) implements Watcher {
    private static final long BAR_MILLISECONDS = 200;
    private static final long FIRST_LINE_MILLISECONDS = 1000;
    private static final long LONGEST_MILLISECONDS = 60_000;
    private static final int BAR_WIDTH = 78;
    private static final String CLEAR_LINE = "\r\u001B[K";
    private static final String UP = "\u001B[A";

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static ProgressDisplay on(Terminal terminal) {
        return new ProgressDisplay(
                terminal.err(), Boolean.getBoolean("tribopt.terminal") && !"dumb".equals(System.getenv("TERM")));
    }

    @Override
    public void note(String message) {
        err.println(message);
    }

    @Override
    public Runnable watch(Study study, Supplier<Snapshot> run) {
        CountDownLatch ended = new CountDownLatch(1);
        Thread thread = new Thread(
                () -> {
                    if (isTerminal) {
                        showBar(study, run, ended);
                    } else {
                        repeat(ended, FIRST_LINE_MILLISECONDS, 2, run, now -> err.println(line(study, now)));
                        err.println(line(study, run.get()));
                    }
                },
                "progress");
        thread.setDaemon(true);
        thread.start();
        return () -> {
            ended.countDown();
            try {
                thread.join();
            } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
            }
        };
    }

    /** The bar has one line and the figures another, so that both fit in 80 columns. */
    private void showBar(Study study, Supplier<Snapshot> run, CountDownLatch ended) {
        boolean countsTime = run.get().planned() == Plan.UNLIMITED;
        ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(study.plan().methodName())
                .setInitialMax(
                        countsTime
                                ? (long) Math.ceil(study.plan().seconds())
                                : run.get().planned())
                .setUnit(countsTime ? " s" : "", 1)
                .setStyle(ProgressBarStyle.UNICODE_BLOCK)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(Integer.MAX_VALUE)
                .setConsumer(new DelegatingProgressBarConsumer(
                        drawn -> {
                            String figures = figures(study, run.get());
                            err.print(CLEAR_LINE + drawn + "\n" + CLEAR_LINE
                                    + figures.substring(0, Math.min(figures.length(), BAR_WIDTH)) + "\r" + UP);
                            err.flush();
                        },
                        BAR_WIDTH))
                .build();
        try (bar) {
            repeat(ended, BAR_MILLISECONDS, 1, run, now -> {
                bar.stepTo(Math.min(bar.getMax(), countsTime ? (long) now.seconds() : now.evaluations()));
                bar.refresh();
            });
        }
        err.print(CLEAR_LINE + "\n" + CLEAR_LINE + UP);
        err.flush();
    }

    private static void repeat(
            CountDownLatch ended, long firstPause, int growth, Supplier<Snapshot> run, Consumer<Snapshot> show) {
        try {
            for (long pause = firstPause;
                    !ended.await(pause, TimeUnit.MILLISECONDS);
                    pause = Math.min(growth * pause, LONGEST_MILLISECONDS)) {
                show.accept(run.get());
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private static String line(Study study, Snapshot now) {
        return Wording.whole(now.evaluations())
                + (now.planned() == Plan.UNLIMITED ? "" : " of " + Wording.whole(now.planned())) + " evaluations, "
                + figures(study, now);
    }

    private static String figures(Study study, Snapshot now) {
        double byBudget = now.planned() == Plan.UNLIMITED
                ? Double.POSITIVE_INFINITY
                : (double) (now.planned() - now.evaluations()) / now.rate();
        double left = Math.min(byBudget, study.plan().seconds() - now.seconds());
        String best = now.leader()
                .map(leader -> leader.score().isFeasible()
                        ? ", best " + RunText.objectives(study, leader)
                        : ", none feasible yet")
                .orElse("");
        return Wording.whole(Math.round(now.rate())) + " a second"
                + (left > 0.05 && Double.isFinite(left) ? ", " + Numbers.duration(left) + " left" : "") + best;
    }
}
