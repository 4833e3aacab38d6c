namespace CostRecovery.Tests.Mistakes;

/// <summary>The office without a slip. Its books are kept at two stages, for each slip to start from a copy.</summary>
public sealed class RightOffice : IDisposable
{
    private readonly TestOffice replayed = new TestOffice(TestOffice.Sqlite).WithAccounts();
    private readonly TestOffice live;

    public RightOffice()
    {
        replayed.SetDay(Play.LastDayOfHistory);
        replayed.WithStaff().Import(RightRows.History.Select(row => $"{row}"));
        replayed.Replay(Play.LastDayOfHistory);

        live = Replayed();
        live.Import(RightRows.SetUp.Select(row => $"{row}"));
        Play.GoLive(live);

        using var office = Live();
        office.Import(RightRows.Month.Select(row => $"{row}"));
        Figures = new Play(office).WithoutSlip();
        Claims = office.Report("claims");
        Rates = office.Report("rates");
    }

    internal List<string> Figures { get; }

    /// <summary>Stands in for the clerk's own check of a claim against its papers.</summary>
    internal List<ReportRow> Claims { get; }

    internal List<ReportRow> Rates { get; }

    public void Dispose()
    {
        replayed.Dispose();
        live.Dispose();
    }

    /// <summary>New books that await the set-up's rows.</summary>
    internal TestOffice Replayed() => Copy(replayed, Play.LastDayOfHistory);

    /// <summary>New books that await the month's rows.</summary>
    internal TestOffice Live() => Copy(live, Play.BillingDay);

    private static TestOffice Copy(TestOffice original, string day)
    {
        var office = new TestOffice(TestOffice.Sqlite).WithAccounts();
        original.Database.Close();
        foreach (var file in Directory.GetFiles(original.Data, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(office.Data, Path.GetRelativePath(original.Data, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy, overwrite: true);
        }

        office.SetDay(day);
        return office;
    }
}
