using System.Text;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.Tests.BackOffice;

/// <summary>One set of books, with the SCs A and B, on which many files are tried and none is stored.</summary>
public sealed class TrialImports : IDisposable
{
    private readonly TestOffice books = TestOffice.Plain();
    private readonly Office office;

    public TrialImports() => office = books.Open();

    public void Dispose() => books.Dispose();

    /// <param name="file">As in "demand:sc,date,mwh" with its rows.</param>
    /// <param name="options">As in "map mwh=Load; round".</param>
    internal ImportOutcome Preview(string file, string options = "")
    {
        var parts = file.Split(':', 2);
        return Preview($"{parts[0]}.csv", Encoding.UTF8.GetBytes($"{parts[1]}\n"), options);
    }

    internal ImportOutcome Preview(string name, byte[] content, string options = "")
    {
        var texts = options
            .Split("; ", StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split(' ', 2))
            .GroupBy(option => option[0].Replace('-', '_'), option => option.ElementAtOrDefault(1) ?? "yes")
            .ToDictionary(option => option.Key, option => string.Join('\n', option));
        var trial = new ImportOptions(DryRun: true) { Layout = new Layout(texts), IsAttended = false };
        return new Importer(office).Upload([new InputFile(name, content)], [], "clerk", trial);
    }

    /// <summary>The first rows that would be stored.</summary>
    internal List<ReportRow> Rows(string file, string options = "") => RowsOf(Preview(file, options));

    internal string Refusal(string file, string options = "") =>
        Assert.Throws<BadInputException>(() => Preview(file, options)).Message;

    internal static List<ReportRow> RowsOf(ImportOutcome outcome)
    {
        var sample = outcome.Files.Single().Sample!;
        var columns = sample.Columns.Select(column => column.Name).ToList();
        return [.. sample.Rows.Select(row => new ReportRow(columns, [.. row.Select(cell => cell.Plain)]))];
    }
}
