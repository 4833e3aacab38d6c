// Prints the processor time of real work on SQLite with each kind of calls. "benchmarks/run sqlite" makes its inputs.
// usage: SqliteCalls MARKET_INPUTS RECEIPT_INPUTS SCRATCH_FOLDER ROUNDS

using System.Globalization;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Benchmarks;
using CostRecovery.Data;
using CostRecovery.Documents;
using CostRecovery.Sqlite;

const string User = "benchmark";

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var marketInputs = args[0];
var receiptInputs = args[1];
var folder = Path.Combine(args[2], "sqlite-calls");
var rounds = int.Parse(args[3], CultureInfo.InvariantCulture);

// The kinds take turns, so that a busy machine slows them alike. Round 0 only has the code compiled.
for (var round = 0; round <= rounds; round++)
{
    foreach (var calls in Enum.GetValues<Calls>())
    {
        WithNewBooks(calls, office =>
        {
            Measure(round, "Import market rows", calls, () => Import(office, marketInputs));
            Measure(round, "Settle and bill them", calls, () => Settle(office));
        });
        WithNewBooks(calls, office =>
        {
            Measure(round, "Import receipts", calls, () => Import(office, receiptInputs));
            Measure(round, "Verify them", calls, () => new Verifier(office).Verify([]).ThrowIfFaulty());
        });
    }
}

void WithNewBooks(Calls calls, Action<Office> work)
{
    Directory.CreateDirectory(folder);
    var database = new SqliteDatabase(Path.Combine(folder, "books.db"));
    database.Prepare();

    var clock = new StoppedClock();
    var books = new Books(new PeerDatabase(database, calls), new Anchors(Path.Combine(folder, "anchors")), clock);
    var calendar = new PaymentsCalendar(
        invoiceBusinessDays: 38,
        dueBusinessDays: 5,
        paymentRunBusinessDays: 1,
        rateNoticeDays: 10,
        holidays: []
    );
    var letterhead = new Letterhead("ISO", "", "", new Dictionary<Book, Remittance>());
    work(new Office(books, calendar, letterhead, clock) { KeyFile = Path.Combine(folder, "bank.key") });

    database.Close();
    Directory.Delete(folder, recursive: true);
}

static void Import(Office office, string inputs) =>
    new Importer(office).Import(InputBatch.FromPaths([inputs]), User, new ImportOptions());

static void Settle(Office office)
{
    new CalendarWork(office).Replay(new LocalDate(2003, 4, 30), User);
    if (!office.Books.Read(db => db.Invoices.Any()))
    {
        throw new InvalidOperationException("The month was not billed, so the work was not timed.");
    }
}

static void Measure(int round, string what, Calls calls, Action work)
{
    GC.Collect();
    var before = Environment.CpuUsage.TotalTime;
    work();
    var spent = Environment.CpuUsage.TotalTime - before;
    if (round > 0)
    {
        Console.WriteLine($"{what},{calls},{spent.TotalSeconds:F3}");
    }
}

internal sealed class StoppedClock : IClock
{
    public Instant GetCurrentInstant() => Instant.FromUtc(2013, 1, 1, 0, 0);
}
