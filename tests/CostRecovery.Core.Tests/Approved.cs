using System.Runtime.CompilerServices;

namespace CostRecovery.Core.Tests;

/// <summary>
/// Holds workings and entries against the texts in the folder Approved. Users read the first, and the second are the stored format.
/// UPDATE_DOCS=1 rewrites the texts, for review. The amounts themselves are asserted in the tests.
/// </summary>
internal static class Approved
{
    public static void Match(
        IEnumerable<object?> things,
        [CallerMemberName] string test = "",
        [CallerFilePath] string source = ""
    )
    {
        var (path, text) = (
            Path.Combine(Path.GetDirectoryName(source)!, nameof(Approved), $"{test}.txt"),
            string.Concat(things.Select(thing => $"{Show(thing)}\n"))
        );
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.Equal(File.ReadAllText(path), text);
    }

    private static string Show(object? thing) =>
        thing switch
        {
            IJournalled record => Show(record.ToEntry()),
            JournalEntry entry =>
                $"{entry.Book.Code()} {entry.Date.Iso()} [{entry.Source}] {entry.Description} #{entry.SourceDigest}"
                    + string.Concat(entry.Postings.Select(posting => $"\n  {posting.Account.Name} {posting.Amount}")),
            Workings workings => string.Join(
                '\n',
                workings.Steps.Select(step =>
                    $"- {step.Label} | {step.Formula} | {step.Numbers} | {step.Result} | {step.Section}"
                    + string.Concat(
                        (step.Table is { } table ? table.Rows.Prepend(table.Columns) : []).Select(row =>
                            $"\n    {string.Join(" | ", row)}"
                        )
                    )
                )
            ),
            InvoiceLine line =>
                $"{line.Invoice}/{line.Line} {line.Kind.Code()} {line.ForMonth.Iso()} {line.Mwh} {line.Rate} {line.Amount} {line.AdjustmentId} {line.Description}\n{Show(line.Workings)}",
            _ => $"{thing}",
        };
}
