namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>
/// Stores the switch, the settings and approvals with their journal entries, and gives <c>verify</c> the entries that
/// the stored rows call for. They govern every book, so each book's chain vouches for them.
/// </summary>
internal static class ControlJournal
{
    public static void AddSwitch(this Change change, bool isOn, string? proposal)
    {
        var turn = new ControlSwitch(isOn, proposal, change.Author, change.Now);
        var serial = change.Db.ControlSwitches().Count + 1;
        change.Add(turn);
        Post(change, book => Of(book, turn, serial));
    }

    public static void AddSettings(
        this Change change,
        IEnumerable<KeyValuePair<string, string>> values,
        string? proposal
    )
    {
        var batch = values
            .Select(each => new StoredSetting(each.Key, each.Value, proposal, change.Author, change.Now))
            .ToList();
        var serial = Batches(change.Db.SettingHistory()).Count + 1;
        batch.ForEach(setting => change.Add(setting));
        Post(change, book => Of(book, batch, serial));
    }

    public static void PostApproval(this Change change, Proposal proposal, Decision approval) =>
        Post(change, book => Of(book, proposal, approval));

    public static IEnumerable<ControlRecord> ControlRecords(this BooksContext db, Book book)
    {
        var approved = db.ProposalStandings().Where(each => each.IsApproved);
        return
        [
            .. db.ControlSwitches().Select((turn, index) => Of(book, turn, index + 1)),
            .. Batches(db.SettingHistory()).Select((batch, index) => Of(book, batch, index + 1)),
            .. approved.Select(each => Of(book, each.Proposal, each.Decision!)),
        ];
    }

    /// <summary>Where in a book's chain controls were last turned on or off.</summary>
    public static long SequenceOfLatestSwitch(this BooksContext db, Book book)
    {
        var switches = db.ControlSwitches();
        var (kind, id) = Of(book, switches[^1], switches.Count).ToEntry().Source;
        return db.Entries.Single(each => each.Book == book && each.SourceKind == kind && each.SourceId == id).Sequence;
    }

    private static void Post(Change change, Func<Book, ControlRecord> recordIn)
    {
        foreach (var book in Enum.GetValues<Book>())
        {
            change.Journal.Post(recordIn(book).ToEntry());
        }
    }

    /// <summary>
    /// The rows that were stored together: one proposal's, or all that were in force as controls were turned on. Those
    /// always begin with the same key, which tells two such batches apart. Those stored without controls have no entry.
    /// </summary>
    private static List<List<StoredSetting>> Batches(List<StoredSetting> history)
    {
        var batches = new List<List<StoredSetting>>();
        foreach (var setting in history.Where(each => each.Proposal != KeptSettings.WithoutControls))
        {
            if (
                batches is [.., [var first, ..] batch]
                && first.Proposal == setting.Proposal
                && first.Key != setting.Key
            )
            {
                batch.Add(setting);
            }
            else
            {
                batches.Add([setting]);
            }
        }

        return batches;
    }

    private static ControlRecord Of(Book book, ControlSwitch turn, int serial)
    {
        var state = turn.IsOn ? "on" : "off";
        return new ControlRecord(
            book,
            turn.Recorded.PacificDate(),
            new Source(SourceKind.Controls, $"switch-{serial}"),
            $"Controls turned {state}",
            [state, turn.Proposal, turn.Author, Ticks(turn.Recorded)]
        );
    }

    private static ControlRecord Of(Book book, List<StoredSetting> batch, int serial) =>
        new(
            book,
            batch[0].Recorded.PacificDate(),
            new Source(SourceKind.Controls, $"settings-{serial}"),
            "Settings stored",
            [.. batch.SelectMany(FieldsOf)]
        );

    private static ControlRecord Of(Book book, Proposal proposal, Decision approval) =>
        new(
            book,
            approval.Date,
            new Source(SourceKind.Proposal, proposal.Number),
            $"Proposal {proposal.Number} approved",
            [
                proposal.Kind.Code(),
                proposal.Subject,
                proposal.Summary,
                proposal.Content,
                proposal.Reason,
                proposal.ProposedBy,
                Ticks(proposal.Recorded),
                approval.Author,
                Ticks(approval.Recorded),
            ]
        );

    private static string?[] FieldsOf(StoredSetting setting) =>
        [setting.Key, setting.Value, setting.Proposal, setting.Author, Ticks(setting.Recorded)];

    private static string Ticks(Instant time) => FormattableString.Invariant($"{time.ToUnixTimeTicks()}");
}
