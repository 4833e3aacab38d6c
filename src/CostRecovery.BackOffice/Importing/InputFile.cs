using System.Text;
using System.Text.Unicode;

namespace CostRecovery.BackOffice.Importing;

public sealed record InputFile(string Name, byte[] Content)
{
    public static InputFile Load(string path, string name, int limitMegabytes) => !File.Exists(path) || new FileInfo(path).Length > limitMegabytes * 1_000_000L
        ? throw new BadInputException([new Problem(path, null, null, File.Exists(path) ? $"the file is larger than {limitMegabytes} MB" : "there is no such file")], isCut: false)
        : new InputFile(name, File.ReadAllBytes(path));

    /// <summary>By its byte order mark, or else as UTF-8 if it is that, or else as Windows-1252.</summary>
    public string Text()
    {
        using var reader = new StreamReader(new MemoryStream(Content), Utf8.IsValid(Content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        return reader.ReadToEnd();
    }
}

/// <summary>Files that arrive together, from one folder or one upload. Tables in a batch have no order, so they may not contradict each other.</summary>
/// <param name="FindEvidence">The files beside the tables that a claim's evidence names.</param>
public sealed record InputBatch(IReadOnlyList<InputFile> Tables, Func<string, IEnumerable<InputFile>> FindEvidence)
{
    private const int TableLimitMegabytes = 500;
    private const int EvidenceLimitMegabytes = 25;

    private static readonly string[] TableExtensions = [".csv", ".tsv"];

    // Taken up only to be refused by name: passing over a workbook in silence would lose its rows.
    private static readonly string[] WorkbookExtensions = [".xlsx", ".xls", ".ods"];

    /// <summary>One batch for each folder, in the order given.</summary>
    public static IReadOnlyList<InputBatch> FromPaths(IEnumerable<string> paths)
    {
        var problems = new ProblemList();
        var files = paths.SelectMany(path => TablesAt(path, problems)).DistinctBy(Path.GetFullPath).ToList();
        problems.ThrowIfAny();
        return
        [
            .. files.GroupBy(file => Path.GetDirectoryName(Path.GetFullPath(file))!).Select(folder =>
            {
                // Evidence is looked up among the folder's own names, so no claim can point outside it.
                var beside = Directory.GetFiles(folder.Key).Order(StringComparer.Ordinal).SelectMany(file => Names(file).Select(name => (name, file))).ToLookup(x => x.name, x => x.file);
                return new InputBatch(
                    [.. folder.Select(file => InputFile.Load(file, file, TableLimitMegabytes))],
                    reference => beside[reference].Select(file => InputFile.Load(file, Path.GetFileName(file), EvidenceLimitMegabytes)));
            }),
        ];
    }

    /// <summary>A statement's reference matches a file's name with or without its extension.</summary>
    internal static IEnumerable<string> Names(string file) => new[] { Path.GetFileName(file), Path.GetFileNameWithoutExtension(file) }.Distinct();

    private static List<string> TablesAt(string path, ProblemList problems)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        if (!Directory.Exists(path))
        {
            problems.Add(new Problem(path, null, null, "there is no such file or folder"));
            return [];
        }

        List<string> tables = [.. Directory.GetFiles(path).Where(IsTable).Order(StringComparer.Ordinal)];
        if (tables.Count == 0)
        {
            problems.Add(new Problem(path, null, null, "the folder holds no .csv or .tsv file; folders inside it are not read"));
        }

        return tables;
    }

    private static bool IsTable(string file)
    {
        var extension = Path.GetExtension(file).ToLowerInvariant();
        return !Path.GetFileName(file).StartsWith('.')
            && (TableExtensions.Contains(extension) || (WorkbookExtensions.Contains(extension) && Importing.Tables.Named(Path.GetFileNameWithoutExtension(file)) is not null));
    }
}
