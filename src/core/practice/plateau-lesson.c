#include "plateau-lesson.h"

#include "plateau-i18n.h"

static const PlateauLesson
    lessons
        [] = {
          { "locks",
            N_ ("Locks"),
            N_ ("A <b>schedule</b> lists what several transactions do, in the order in which it happens. In it, r1(x) means that transaction T1 reads the resource x, and w2(x) that T2 writes it.\n\nTo keep out of each other’s way, transactions lock what they use. A read needs a <b>shared lock</b>, which many can hold together. A write needs an <b>exclusive lock</b>, which leaves no room for any other."),
            N_ ("A rising arrow takes a lock, a falling arrow releases it, and the bar shows how long it is held. Two readers may overlap. A writer has to wait until the row is free. You can edit the schedule in every lesson, and the table follows. The verdict under it is the subject of the next lesson."),
            "placing",
            { { N_ ("Two readers"), "r1(x) r2(x) r1(x)", { 0 }, TRUE },
              { N_ ("A reader, then a writer"), "r1(x) w2(x)", { 0 }, TRUE } } },

          { "phases",
            N_ ("The Two Phases"),
            N_ ("Locks alone are not enough: a transaction could release x, let another change both x and y, and then lock y, so that it sees one old value and one new.\n\n<b>Two-phase locking</b>, or 2PL, rules this out. A transaction first <b>grows</b>, only taking locks, and then <b>shrinks</b>, only releasing them. A schedule is “in 2PL” if locks can be placed in that way without moving any operation."),
            N_ ("The curves count the locks that each transaction holds. In the first example, that of T1 rises and then falls. In the second, T1 must let go of x before it can get y, so it has two humps, and no placement can avoid that."),
            "placing",
            { { N_ ("Two phases"), "r1(x) r1(y) w2(x) w2(y)", { 0 }, TRUE },
              { N_ ("A lock after an unlock"), "r1(x) w2(x) w2(y) r1(y)", { 0 }, FALSE } },
            .counts = TRUE },

          { "plateau", N_ ("The Plateau"), N_ ("Count the locks that a transaction holds as time passes. The number climbs, stays level for a while, and drops. The level stretch is its <b>plateau</b>: it has every lock that it will ever need, and has released none.\n\nYou can think of the whole transaction as happening at that instant. This is why a schedule in 2PL is always serializable: running the transactions one by one, in the order of their plateaus, has the same effect."), N_ ("Each dashed line marks where a plateau begins. Read their names from left to right to get the serial order. It need not be the order in which the transactions start."), "verdict", { { N_ ("T1 comes first"), "w1(x) r2(x) w2(y) r3(y)", { 0 }, TRUE }, { N_ ("T1 comes last"), "r1(x) w2(y) r3(y) w3(z) r1(z)", { 0 }, TRUE } }, .plateaus = TRUE, .counts = TRUE },

          { "table",
            N_ ("Reading the Table"),
            N_ ("Each <b>row</b> is a resource, and time runs from left to right. The numbered, shaded <b>columns</b> hold the operations of the schedule. Requests for locks and unlocks fit in around them, and the small number on each sign is its transaction.\n\nRead <b>along a row</b> to see that no locks clash. Follow <b>one number</b> across all rows to see that its transaction has two phases. Commits and aborts, written c1 and a1, get a row of their own."),
            N_ ("Requests that share a column may happen in either order. The table shows one legal placement; there are usually many, and in an exercise any of them is right."),
            "mistakes",
            { { N_ ("Without commits"), "r1(x) w2(y) w2(x) r3(y)", { 0 }, TRUE },
              { N_ ("With commits"), "r1(x) w2(y) c1 w2(x) c2", { 0 }, TRUE } },
            .plateaus = TRUE },

          { "early",
            N_ ("Early Locks"),
            N_ ("Suppose T1 must release x so that T2 can write it, but still has y to write later on. That looks like a lock after an unlock, yet there is a way out: T1 can lock y <b>early</b>, before it releases x, and hold it until it needs it.\n\nOverlooking this is a common reason for a wrong “no”. It only fails when another transaction needs y in the meantime. Some courses forbid early locks, and Plateau has a rule for that."),
            N_ ("Look at where T1 locks y. Then see what happens when that lock has to wait for its write, or when T3 gets in the way."),
            "early-locks",
            { { N_ ("An early lock"), "r1(x) w2(x) w1(y)", { 0 }, TRUE },
              { N_ ("Early locks forbidden"),
                "r1(x) w2(x) w1(y)",
                { .anticipation = PLATEAU_ANTICIPATION_OFF },
                FALSE },
              { N_ ("T3 in the way"), "r1(x) w2(x) r3(y) w1(y)", { 0 }, FALSE } },
            .plateaus = TRUE },

          { "upgrades",
            N_ ("Upgrades"),
            N_ ("A transaction that reads a resource and writes it later can start with a shared lock, and <b>upgrade</b> it to an exclusive one. Until then, others may still read.\n\nAn upgrade counts as taking a lock. It belongs to the growing phase, and it has to wait until every other reader has left. Some courses also allow the reverse, a <b>downgrade</b>, which counts as a release."),
            N_ ("T2 reads x between the read and the write of T1. That works only because T1 does not hold an exclusive lock from the start."),
            "upgrades",
            { { N_ ("An upgrade"), "r1(x) r2(x) w1(x)", { 0 }, TRUE },
              { N_ ("Upgrades forbidden"),
                "r1(x) r2(x) w1(x)",
                { .locks = PLATEAU_LOCKS_FIXED },
                FALSE },
              { N_ ("A downgrade"),
                "w1(x) r2(x) r1(x)",
                { .locks = PLATEAU_LOCKS_DOWNGRADE },
                TRUE } },
            .plateaus = TRUE },

          { "variants",
            N_ ("Strict, Rigorous, Conservative"),
            N_ ("Plain 2PL lets others read a write whose transaction may still abort. <b>Strict 2PL</b> prevents that by holding exclusive locks until the transaction ends. <b>Rigorous 2PL</b> holds all locks until then. Beware: some courses say “strict” for this one.\n\n<b>Conservative 2PL</b> takes all locks before the transaction’s first operation, so that it can never be caught in a deadlock."),
            N_ ("This is one schedule under four policies. Watch the unlocks move toward the commits. Under rigorous 2PL, T1 cannot release x in time for T2."),
            "verdict",
            { { N_ ("2PL"), "r1(x) w1(y) w2(x) c1 r2(y) c2", { 0 }, TRUE },
              { N_ ("Strict 2PL"),
                "r1(x) w1(y) w2(x) c1 r2(y) c2",
                { PLATEAU_POLICY_STRICT },
                TRUE },
              { N_ ("Rigorous 2PL"),
                "r1(x) w1(y) w2(x) c1 r2(y) c2",
                { PLATEAU_POLICY_RIGOROUS },
                FALSE },
              { N_ ("Conservative 2PL"),
                "r1(x) w1(y) w2(x) c1 r2(y) c2",
                { PLATEAU_POLICY_CONSERVATIVE },
                TRUE } },
            .plateaus = TRUE },

          { "culprits",
            N_ ("Culprits"),
            N_ ("Every rule says that one thing must come before another: a lock before its operation, an unlock before a rival’s lock, each lock before each unlock of its transaction. When these demands go round in a <b>cycle</b>, they cannot all be met, and the schedule is not in 2PL.\n\nPlateau then gives up one demand of the cycle and circles its two sides, the <b>culprits</b>. Most often they are an unlock that cannot come later and a lock that cannot come sooner. Naming such a pair is how you prove a “no”."),
            N_ ("The first schedule is serializable, in the order T3, T1, T2, and still not in 2PL. In the second, two transactions need one resource at the same time."),
            "verdict",
            { { N_ ("A lock after an unlock"), "w1(x) r2(x) r3(y) w1(y)", { 0 }, FALSE },
              { N_ ("A lost update"), "r1(x) w2(x) w1(x)", { 0 }, FALSE } },
            .level = PLATEAU_LEVEL_MEDIUM,
            .plateaus = TRUE },

          { "conflicts",
            N_ ("The Conflict Graph"),
            N_ ("Two operations <b>conflict</b> if they belong to different transactions, use the same resource, and at least one is a write. Swapping them could change the outcome.\n\nThe <b>conflict graph</b> has an arc from one transaction to another if an operation of the first conflicts with a later one of the second, however far apart they are. Without a cycle, the schedule is <b>conflict serializable</b>: any order that follows the arcs is an equivalent serial one."),
            N_ ("Go through the table one row at a time, and compare each operation with all later ones in its row. Two reads give no arc."),
            "conflict-graphs",
            { { N_ ("No cycle"), "r1(x) w2(x) r3(y) w1(y)", { 0 }, TRUE, "csr" },
              { N_ ("A cycle"), "r1(x) w2(x) w2(y) r3(y) w3(z) r1(z)", { 0 }, FALSE, "csr" } },
            .picture = PLATEAU_LESSON_CLASS },

          { "view",
            N_ ("View Serializability"),
            N_ ("A read <b>reads from</b> the last write of its resource before it, or else sees the initial value. The last write of each resource is its <b>final write</b>.\n\nA schedule is <b>view serializable</b> if in some serial order every read sees the same write, and the same writes are final. That is so whenever it is conflict serializable, and also for some schedules with <b>blind writes</b>, which no read of their transaction comes before."),
            N_ ("The first schedule has a cycle of conflicts. Yet nobody sees what T1 and T2 write, since T3 overwrites it. Take w3(x) away, and that excuse is gone."),
            "view",
            { { N_ ("Blind writes"), "r1(x) w2(x) w1(x) w3(x)", { 0 }, TRUE, "vsr" },
              { N_ ("A lost update"), "r1(x) w2(x) w1(x)", { 0 }, FALSE, "vsr" } },
            .picture = PLATEAU_LESSON_CLASS },

          { "recovery",
            N_ ("Recovery"),
            N_ ("An abort takes a transaction’s writes back, and so affects all who have read them. A schedule is <b>recoverable</b> if no transaction commits before those that it has read from. It is <b>cascadeless</b> if all read only what is committed, so that no abort drags another along.\n\nIt is <b>strict</b> if, besides, nobody overwrites what is not committed, and <b>rigorous</b> if nobody overwrites what a running transaction has read either. Each class lies within the one before."),
            N_ ("The reads and writes settle who depends on whom, and the places of the commits settle the class. Try moving c1 in each example."),
            "commits",
            { { N_ ("Not recoverable"), "w1(x) r2(x) c2 c1", { 0 }, FALSE, "recoverable" },
              { N_ ("A cascade"), "w1(x) r2(x) c1 c2", { 0 }, FALSE, "aca" },
              { N_ ("Not strict"), "w1(x) w2(x) c1 c2", { 0 }, FALSE, "strict" },
              { N_ ("Not rigorous"), "r1(x) w2(x) c1 c2", { 0 }, FALSE, "rigorous" } },
            .picture = PLATEAU_LESSON_CLASS },

          { "nesting",
            N_ ("How the Classes Nest"),
            N_ ("Many classes lie within others: a serial schedule is in 2PL, one in 2PL is conflict serializable, and that one is view serializable. So one answer often settles several. A yes holds for every class around it, and a no for every class within.\n\nOthers only <b>overlap</b>, like 2PL and timestamps. To build a schedule that is in one class but not in another, look for the one thing that the second forbids and the first allows."),
            N_ ("In each set of boxes, the diamond is the schedule. Change that, and watch the diamonds cross the borders."),
            "serializability",
            { { N_ ("Not in 2PL"), "w1(x) r2(x) r3(y) w1(y)", { 0 }, FALSE, "2pl" },
              { N_ ("Not by timestamps"), "w2(x) r1(x) r2(y)", { 0 }, FALSE, "ts-mono" },
              { N_ ("Blind writes"), "r1(x) w2(x) w1(x) w3(x)", { 0 }, TRUE, "vsr" } },
            .picture = PLATEAU_LESSON_NESTING },

          { "deadlocks",
            N_ ("Waits and Deadlocks"),
            N_ ("A <b>lock manager</b> gets the requests one by one. If a lock clashes with one that another transaction holds, the request <b>waits</b>, and so does all that its transaction sends later.\n\nThe <b>waits-for graph</b> has an arc from each waiter to each holder in its way. A cycle in it is a <b>deadlock</b>: nobody on it can ever go on. The manager then aborts one of them, the <b>victim</b>, which frees its locks."),
            N_ ("The upper row has the requests as they arrive, and each lane what a transaction really does. The graph is that of the last wait. Two readers that both want to upgrade are a deadlock too."),
            "deadlocks",
            { { N_ ("A wait"), "w1(x) r2(x) w1(y) c1 c2", { 0 }, TRUE },
              { N_ ("A deadlock"), "w1(x) w2(y) w1(y) w2(x) c1 c2", { 0 }, FALSE },
              { N_ ("Two upgrades"), "r1(x) r2(x) w1(x) w2(x) c1 c2", { 0 }, FALSE } },
            .picture = PLATEAU_LESSON_RUN },

          { "prevention",
            N_ ("Wait-Die and Wound-Wait"),
            N_ ("A cycle cannot form if all waits go the same way by age. Here the lower number is the older transaction.\n\nUnder <b>wait-die</b>, an older one waits for a younger, but a younger one <b>dies</b> rather than wait. Under <b>wound-wait</b>, an older one <b>wounds</b> the younger holder, which is aborted, and a younger one waits. Each name says first what the older does, and then what the younger does. It is always the younger that is aborted."),
            N_ ("These are the same requests under both rules. T2 is aborted in both, but at different moments: at its own request, or at that of T1."),
            "wait-die",
            { { N_ ("Wait-Die"),
                "w1(x) w2(y) w1(y) w2(x) c1 c2",
                { .deadlock = PLATEAU_DEADLOCK_WAIT_DIE },
                FALSE },
              { N_ ("Wound-Wait"),
                "w1(x) w2(y) w1(y) w2(x) c1 c2",
                { .deadlock = PLATEAU_DEADLOCK_WOUND_WAIT },
                FALSE } },
            .picture = PLATEAU_LESSON_RUN },

          { "timestamps",
            N_ ("Timestamps"),
            N_ ("Without any locks, a scheduler can insist on the order of the transactions’ <b>timestamps</b>. Each resource keeps the highest timestamp that has read it, <b>RTS</b>, and the highest that has written it, <b>WTS</b>.\n\nA read is too late if its timestamp is below WTS, and a write if it is below either. Then its transaction is aborted. <b>Thomas’s write rule</b> just skips a write that is only below WTS. With <b>versions</b>, a read gets the newest one that is not younger than itself, and is never too late."),
            N_ ("The timestamp of T1 is 1, and so on. The table with the lanes has the timestamps of the resources at the end."),
            "timestamp-traces",
            { { N_ ("A late write"),
                "r1(y) w2(x) w1(x)",
                { .protocol = PLATEAU_PROTOCOL_TS_MONO },
                FALSE },
              { N_ ("The same, skipped"),
                "r1(y) w2(x) w1(x)",
                { .protocol = PLATEAU_PROTOCOL_TS_THOMAS },
                TRUE },
              { N_ ("A late read"),
                "r1(y) w2(x) r1(x)",
                { .protocol = PLATEAU_PROTOCOL_TS_MONO },
                FALSE },
              { N_ ("The same, with versions"),
                "r1(y) w2(x) r1(x)",
                { .protocol = PLATEAU_PROTOCOL_TS_MULTI },
                TRUE } },
            .picture = PLATEAU_LESSON_RUN },

          { "validation",
            N_ ("Validation"),
            N_ ("An <b>optimistic</b> scheduler lets everybody run, keeps their writes private, and tests each transaction once: at its <b>validation</b>, written v1, or else at its commit. The test compares <b>read sets</b> and <b>write sets</b>.\n\n<b>Backward</b> validation looks at those that have passed already. It fails if one of them wrote what this one read, and had not finished when this one began; or if both write one resource, and the other has still not finished. <b>Forward</b> validation fails if this one writes what a running transaction has read."),
            N_ ("The same requests cost T2 under backward validation, and T1 under forward validation. In the last example, T2 begins after T1 has finished."),
            "validation",
            { { N_ ("Backward"),
                "r1(x) r2(x) w1(x) c1 w2(y) c2",
                { .protocol = PLATEAU_PROTOCOL_OCC_BACKWARD },
                FALSE },
              { N_ ("Forward"),
                "r1(x) r2(x) w1(x) c1 w2(y) c2",
                { .protocol = PLATEAU_PROTOCOL_OCC_FORWARD },
                FALSE },
              { N_ ("No overlap"),
                "r1(x) v1 w1(x) c1 r2(x) v2 w2(y) c2",
                { .protocol = PLATEAU_PROTOCOL_OCC_BACKWARD },
                TRUE } },
            .picture = PLATEAU_LESSON_RUN },

          { "snapshots",
            N_ ("Snapshot Isolation"),
            N_ ("Each transaction reads from a <b>snapshot</b>: what had been committed when it began, plus its own writes. Later commits are invisible to it, so a reader never waits.\n\nIf two that run at the same time write one resource, the <b>first committer wins</b>, and the other is aborted. That stops lost updates, but not <b>write skew</b>: two transactions each read what the other writes, and both commit, though no serial order would give them those values."),
            N_ ("Under each read stands whose version it sees. In the first example, T2 has committed by the time that T1 reads y, and T1 still gets the old value."),
            "snapshots",
            { { N_ ("An old version"),
                "r1(x) w2(y) c2 r1(y) c1",
                { .protocol = PLATEAU_PROTOCOL_FIRST_COMMITTER },
                TRUE },
              { N_ ("Two writers"),
                "r1(x) r2(x) w1(x) w2(x) c1 c2",
                { .protocol = PLATEAU_PROTOCOL_FIRST_COMMITTER },
                FALSE },
              { N_ ("Write skew"),
                "r1(x) r2(y) w1(y) w2(x) c1 c2",
                { .protocol = PLATEAU_PROTOCOL_FIRST_COMMITTER },
                TRUE } },
            .picture = PLATEAU_LESSON_RUN },

          { "hierarchies",
            N_ ("Intention Locks"),
            N_ ("Resources form a <b>tree</b>, such as a database with tables and their pages, and a lock on a node covers all below it. Before it locks a node, a transaction marks every node above with an <b>intention</b>: <b>IS</b> for a shared lock, S, and <b>IX</b> for an exclusive one, X. <b>SIX</b> is S and IX at once.\n\nIS and IX never clash with each other. IS clashes only with X. IX clashes with S, SIX and X. SIX goes with nothing but IS."),
            N_ ("Two writers of different pages pass each other with IX. A reader of the whole table has to wait at t1, without ever looking at the pages."),
            "hierarchies",
            { { N_ ("Two pages"),
                "w1(p1) w2(p2)",
                { .unfinished = PLATEAU_UNFINISHED_RUNNING },
                TRUE,
                .tree = "db(t1(p1 p2) t2(p3 p4))" },
              { N_ ("The whole table"),
                "w1(p1) r2(t1)",
                { .unfinished = PLATEAU_UNFINISHED_RUNNING },
                TRUE,
                .tree = "db(t1(p1 p2) t2(p3 p4))" },
              { N_ ("SIX"),
                "r1(t1) w1(p1) r2(p2)",
                { .unfinished = PLATEAU_UNFINISHED_RUNNING },
                TRUE,
                .tree = "db(t1(p1 p2) t2(p3 p4))" } },
            .picture = PLATEAU_LESSON_RUN },
        };

int
plateau_lesson_get_count (void)
{
  return G_N_ELEMENTS (lessons);
}

const PlateauLesson *
plateau_lesson_get (int index)
{
  g_assert (index >= 0 && index < plateau_lesson_get_count ());
  return &lessons[index];
}

int
plateau_lesson_find (PlateauTopic topic)
{
  int index = 0;

  while (!g_str_equal (plateau_lesson_get (index)->id, plateau_topic_get_lesson (topic)))
    index++;
  return index;
}

PlateauRules
plateau_lesson_example_get_rules (const PlateauLessonExample *self)
{
  PlateauRules rules = self->rules;

  if (self->tree != NULL)
    plateau_rules_parse (&rules, PLATEAU_OPTION_TREE, self->tree, NULL);
  return rules;
}
