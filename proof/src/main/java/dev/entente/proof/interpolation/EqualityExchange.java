package dev.entente.proof.interpolation;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.PartitionedConflict;
import dev.entente.proof.interpolation.EqualityChains.Segment;
import dev.entente.proof.interpolation.EqualityChains.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads interpolants off a refutation by {@link EqualityChains}. The refutation is seen as an
 * exchange of equalities along the edges of the tree: wherever a chain leaves a part and comes
 * back, the part receives from its neighbour that the two ends are equal.
 *
 * <p>The interpolant of a cut has a Horn clause for each equality that the A side sends. Its
 * premises are the equalities that the A side has received in order to derive it.
 */
final class EqualityExchange {
  /**
   * A formula that a part sends to a neighbour, and the messages from which it has derived that.
   */
  private static final class Message {
    final Term formula;
    final int sender;
    final int receiver;
    final List<Message> premises = new ArrayList<>();

    Message(Term formula, int sender, int receiver) {
      this.formula = formula;
      this.sender = sender;
      this.receiver = receiver;
    }
  }

  /** That a part needs the ends of a segment to be equal. */
  private record Need(int part, Segment segment) {}

  private final PartitionedConflict conflict;
  private final EqualityChains chains;
  private final Rewriter rewriter = Rewriter.simplifying();
  private final List<Message> messages = new ArrayList<>();
  private final Map<Need, Message> received = new HashMap<>();
  private final Deque<Need> unexplained = new ArrayDeque<>();

  EqualityExchange(PartitionedConflict conflict, EqualityChains chains) {
    this.conflict = conflict;
    this.chains = chains;
  }

  /** The interpolants, given a chain between two terms that a part knows to differ. */
  List<Term> interpolants(int part, Segment contradiction) {
    int root = conflict.partCount() - 1;
    List<Message> premises = premisesOf(part, contradiction);
    for (int sender = part; sender < root; sender = conflict.parent(sender)) {
      Message falsehood = new Message(Terms.FALSE, sender, conflict.parent(sender));
      falsehood.premises.addAll(premises);
      messages.add(falsehood);
      premises = List.of(falsehood);
    }
    while (!unexplained.isEmpty()) {
      Need need = unexplained.pop();
      Message message = messageFor(need);
      message.premises.addAll(premisesOf(message.sender, need.segment));
    }
    List<Junction> clauses = new ArrayList<>();
    for (int cut = 0; cut < root; cut++) {
      clauses.add(new Junction(true));
    }
    for (Message message : messages) {
      if (message.sender < message.receiver) {
        clauses.get(message.sender).add(hornClause(message));
      }
    }
    return clauses.stream().map(Junction::toTerm).toList();
  }

  /** The messages that a part needs, beside its own steps, to follow a segment. */
  private List<Message> premisesOf(int part, Segment whole) {
    Watchdog.poll();
    List<Message> premises = new ArrayList<>();
    Set<Segment> seen = new LinkedHashSet<>();
    Deque<Segment> waiting = new ArrayDeque<>(List.of(whole));
    while (!waiting.isEmpty()) {
      Segment segment = waiting.pop();
      for (int start = segment.start(), end; start < segment.end(); start = end) {
        int neighbour = directionOf(segment.step(start), part);
        end = start + 1;
        if (neighbour == part) {
          segment.step(start).premises().stream().filter(seen::add).forEach(waiting::add);
          continue;
        }
        while (end < segment.end() && directionOf(segment.step(end), part) == neighbour) {
          end++;
        }
        premises.add(messageFor(new Need(part, new Segment(segment.chain(), start, end))));
      }
    }
    return premises;
  }

  /**
   * The part itself if it makes the step, or else its neighbour on the way to the part that does.
   */
  private int directionOf(Step step, int part) {
    return step.part() == part ? part : chains.neighbourTowards(part, step.part());
  }

  private Message messageFor(Need need) {
    Message message = received.get(need);
    if (message == null) {
      Step first = need.segment.step(need.segment.start());
      Step last = need.segment.step(need.segment.end() - 1);
      Term equality = rewriter.apply(Core.EQ, first.from(), last.to());
      message = new Message(equality, directionOf(first, need.part), need.part);
      received.put(need, message);
      messages.add(message);
      unexplained.add(need);
    }
    return message;
  }

  /** The clause by which a message to a parent follows from that parent's messages. */
  private static Term hornClause(Message sent) {
    Watchdog.poll();
    Junction clause = new Junction(false);
    Set<Message> seen = new LinkedHashSet<>(sent.premises);
    Deque<Message> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Message premise = waiting.pop();
      if (premise.sender == sent.receiver) {
        clause.add(Junction.negation(premise.formula));
      } else {
        premise.premises.stream().filter(seen::add).forEach(waiting::add);
      }
    }
    clause.add(sent.formula);
    return clause.toTerm();
  }
}
