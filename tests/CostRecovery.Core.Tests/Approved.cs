using System.Runtime.CompilerServices;

namespace CostRecovery.Core.Tests;

/// <summary>
/// Holds workings and entries against the texts in the folder Approved. Users read the first, and the second are the
/// stored format. UPDATE_DOCS=1 rewrites the texts, for review. The amounts themselves are asserted in the tests.
/// </summary>
internal static class Approved
{
    public static void Match(
        IEnumerable<object?> things,
        [CallerMemberName] string test = "",
        [CallerFilePath] string source = ""
    )
    {
        var path = Path.Combine(NearestFolder(source), $"{test}.txt");
        var text = string.Concat(things.Select(thing => $"{Show(thing)}\n"));
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.Equal(File.ReadAllText(path), text);
    }

    /// <summary>The folder Approved beside the test's file, or else the nearest above it.</summary>
    private static string NearestFolder(string path)
    {
        var parent = Path.GetDirectoryName(path)!;
        var folder = Path.Combine(parent, nameof(Approved));
        return Directory.Exists(folder) ? folder : NearestFolder(parent);
    }

    private static string Show(object? thing) =>
        thing switch
        {
            IJournalled record => ShowEntry(record.ToEntry()),
            JournalEntry entry => ShowEntry(entry),
            Workings workings => string.Join('\n', workings.Steps.Select(ShowStep)),
            InvoiceLine line => ShowLine(line),
            _ => $"{thing}",
        };

    private static string ShowEntry(JournalEntry entry)
    {
        var heading = $"{entry.Book.Code()} {entry.Date.Iso()} [{entry.Source}] {entry.Description}";
        var postings = entry.Postings.Select(posting => $"\n  {posting.Account.Name} {posting.Amount}");
        return $"{heading} #{entry.SourceDigest}{string.Concat(postings)}";
    }

    private static string ShowStep(Working step)
    {
        var rows = step.Table is { } table ? table.Rows.Prepend(table.Columns) : [];
        var lines = rows.Select(row => $"\n    {string.Join(" | ", row)}");
        var heading = $"- {step.Label} | {step.Formula} | {step.Numbers} | {step.Result} | {step.Section}";
        return heading + string.Concat(lines);
    }

    private static string ShowLine(InvoiceLine line) =>
        $"{line.Invoice}/{line.Line} {line.Kind.Code()} {line.ForMonth.Iso()} {line.Mwh} {line.Rate} {line.Amount} "
        + $"{line.AdjustmentId} {line.Description}\n{Show(line.Workings)}";
}
