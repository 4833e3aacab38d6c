using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Importing;

/// <summary>Files that arrive together, from one folder, zip or upload. Tables in a batch have no order, so they may not contradict each other.</summary>
public sealed record InputBatch
{
    private static readonly string[] TableExtensions = [".csv", ".tsv"];

    // These may as well be a claim's evidence or a note, so one that lies in a folder is read only if it holds a table.
    private static readonly string[] PossibleExtensions = [".txt", ".xlsx", ".xlsm", ".xls", ".ods"];

    internal InputBatch(IReadOnlyList<TableFile> tables, EvidenceFinder findEvidence) =>
        (Tables, FindEvidence) = (tables, findEvidence);

    internal IReadOnlyList<TableFile> Tables { get; }

    /// <summary>The files beside the tables that a claim's evidence names.</summary>
    internal EvidenceFinder FindEvidence { get; }

    /// <summary>One batch for each folder, and for each folder in a zip, in the order given.</summary>
    public static IReadOnlyList<InputBatch> FromPaths(IEnumerable<string> paths)
    {
        var problems = new ProblemList();
        var files = paths
            .SelectMany(path => At(path, problems))
            .DistinctBy(file => Path.GetFullPath(file.Name))
            .ToList();
        problems.ThrowIfAny();
        return
        [
            .. files
                .GroupBy(file => Path.GetDirectoryName(Path.GetFullPath(file.Name))!)
                .SelectMany(folder =>
                {
                    // Evidence is looked up among the folder's own names, so no claim can point outside it.
                    var beside = new Lazy<ILookup<string, TableFile>>(() =>
                        ByName(Directory.GetFiles(folder.Key).Order(StringComparer.Ordinal).Select(TableFile.At))
                    );
                    return Of([.. folder], reference => beside.Value[reference].Select(Evidence));
                }),
        ];
    }

    internal static List<InputBatch> Of(IReadOnlyList<TableFile> files, EvidenceFinder findEvidence)
    {
        var zips = files.Where(file => file.Form == FileForm.Zip).ToList();
        return
        [
            new InputBatch([.. files.Except(zips)], findEvidence),
            .. zips.SelectMany(zip => Unpacked(zip, findEvidence)),
        ];
    }

    /// <summary>A statement's reference matches a file's name with or without its extension.</summary>
    internal static IEnumerable<string> Names(string file) =>
        new[] { Path.GetFileName(file), Path.GetFileNameWithoutExtension(file) }.Distinct();

    private static List<InputBatch> Unpacked(TableFile zip, EvidenceFinder outside)
    {
        using var archive = zip.OpenZip();
        var entries = archive
            .Entries.Index()
            .Where(entry =>
                entry.Item.Name.Length > 0
                && !entry.Item.FullName.Split('/', '\\').Any(part => part is ['.', not '.', ..] or "__MACOSX")
            )
            .OrderBy(entry => entry.Item.FullName, StringComparer.Ordinal)
            .Select(entry => zip.Entry(entry.Index, entry.Item))
            .ToList();
        var batches = entries
            .GroupBy(file => Path.GetDirectoryName(file.Name))
            .Select(folder =>
            {
                var beside = ByName(folder);
                return new InputBatch([.. Candidates(folder)], reference =>
                    beside[reference].Select(Evidence).Concat(outside(reference))
                );
            })
            .Where(batch => batch.Tables.Count > 0)
            .ToList();
        return batches.Count > 0
            ? batches
            : throw zip.Refusal("the zip holds no .csv, .tsv, .txt or .xlsx file. A zip inside it is not opened");
    }

    private static List<TableFile> At(string path, ProblemList problems)
    {
        List<TableFile> found =
            File.Exists(path) ? [TableFile.At(path)]
            : Directory.Exists(path)
                ? [.. Candidates(Directory.GetFiles(path).Order(StringComparer.Ordinal).Select(TableFile.At))]
            : [];
        if (found.Count == 0)
        {
            problems.Add(
                new Problem(
                    path,
                    null,
                    null,
                    Directory.Exists(path)
                        ? "the folder holds no .csv, .tsv, .txt or .xlsx file. Folders and zips inside it are not read"
                        : "there is no such file or folder"
                )
            );
        }

        return found;
    }

    /// <summary>A name that begins with ~$ is a spreadsheet's lock on a file that is open.</summary>
    private static IEnumerable<TableFile> Candidates(IEnumerable<TableFile> files) =>
        from file in files
        let extension = Path.GetExtension(file.Name).ToLowerInvariant()
        where
            Path.GetFileName(file.Name) is not (['.', ..] or ['~', '$', ..])
            && TableExtensions.Concat(PossibleExtensions).Contains(extension)
        select file with
        {
            MayBeNoTable =
                PossibleExtensions.Contains(extension)
                && BackOffice.Importing.Tables.Named(Path.GetFileNameWithoutExtension(file.Name)) is null,
        };

    private static ILookup<string, TableFile> ByName(IEnumerable<TableFile> files) =>
        files.SelectMany(file => Names(file.Name).Select(name => (name, file))).ToLookup(x => x.name, x => x.file);

    private static InputFile Evidence(TableFile file) =>
        new(Path.GetFileName(file.Name), file.ReadAll(ImportLimits.EvidenceMegabytes));
}
