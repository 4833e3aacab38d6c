namespace CostRecovery.BackOffice.Importing;

/// <summary>
/// Files that arrive together, from one folder, zip or upload. Tables in a batch have no order, so they may not
/// contradict each other.
/// </summary>
public sealed record InputBatch
{
    private static readonly string[] TableExtensions = [".csv", ".tsv"];

    // These may as well be a claim's evidence or a note, so one in a folder is read only if it holds a table.
    private static readonly string[] PossibleExtensions = [".txt", ".xlsx", ".xlsm", ".xls", ".ods"];

    internal InputBatch(IReadOnlyList<TableFile> tables, EvidenceFinder findEvidence)
    {
        Tables = tables;
        FindEvidence = findEvidence;
    }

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
        var folders = files.GroupBy(file => Path.GetDirectoryName(Path.GetFullPath(file.Name))!);
        return [.. folders.SelectMany(folder => Of([.. folder], EvidenceIn(folder.Key)))];
    }

    internal static List<InputBatch> Of(IReadOnlyList<TableFile> files, EvidenceFinder findEvidence)
    {
        var zips = files.Where(file => file.Form == FileForm.Zip).ToList();
        var loose = new InputBatch([.. files.Except(zips)], findEvidence);
        return [loose, .. zips.SelectMany(zip => Unpacked(zip, findEvidence))];
    }

    /// <summary>A statement's reference matches a file's name with or without its extension.</summary>
    internal static IEnumerable<string> Names(string file) =>
        new[] { Path.GetFileName(file), Path.GetFileNameWithoutExtension(file) }.Select(ReferenceText.Tidy).Distinct();

    /// <summary>Evidence is looked up among the folder's own names, so no claim can point outside it.</summary>
    private static EvidenceFinder EvidenceIn(string folder)
    {
        var beside = new Lazy<ILookup<string, TableFile>>(() => ByName(FilesIn(folder)));
        return reference => beside.Value[reference].Select(Evidence);
    }

    private static List<InputBatch> Unpacked(TableFile zip, EvidenceFinder outside)
    {
        var batches = zip.VisibleEntries()
            .GroupBy(file => Path.GetDirectoryName(file.Name))
            .Select(folder => OfZippedFolder(folder, outside))
            .Where(batch => batch.Tables.Count > 0)
            .ToList();
        if (batches.Count == 0)
        {
            throw zip.Refusal("the zip holds no .csv, .tsv, .txt, .xlsx or .xls file. A zip inside it is not opened");
        }

        return batches;
    }

    private static InputBatch OfZippedFolder(IEnumerable<TableFile> files, EvidenceFinder outside)
    {
        var beside = ByName(files);
        return new InputBatch(Candidates(files), reference =>
            beside[reference].Select(Evidence).Concat(outside(reference))
        );
    }

    private static List<TableFile> At(string path, ProblemList problems)
    {
        if (File.Exists(path))
        {
            return [TableFile.At(path)];
        }

        if (!Directory.Exists(path))
        {
            problems.Add(Problem.InFile(path, "there is no such file or folder"));
            return [];
        }

        var found = Candidates(FilesIn(path));
        if (found.Count == 0)
        {
            var cause =
                "the folder holds no .csv, .tsv, .txt, .xlsx or .xls file. Folders and zips inside it are not read";
            problems.Add(Problem.InFile(path, cause));
        }

        return found;
    }

    private static IEnumerable<TableFile> FilesIn(string folder) =>
        Directory.GetFiles(folder).Order(StringComparer.Ordinal).Select(TableFile.At);

    private static List<TableFile> Candidates(IEnumerable<TableFile> files)
    {
        // A name that begins with ~$ is a spreadsheet's lock on a file that is open.
        var visible = files.Where(file => Path.GetFileName(file.Name) is not (['.', ..] or ['~', '$', ..]));
        var candidates = new List<TableFile>();
        foreach (var file in visible)
        {
            var extension = Path.GetExtension(file.Name).ToLowerInvariant();
            if (TableExtensions.Contains(extension))
            {
                candidates.Add(file);
            }
            else if (PossibleExtensions.Contains(extension))
            {
                var named = BackOffice.Importing.Tables.Named(Path.GetFileNameWithoutExtension(file.Name));
                candidates.Add(file with { MayBeNoTable = named is null });
            }
        }

        return candidates;
    }

    private static ILookup<string, TableFile> ByName(IEnumerable<TableFile> files)
    {
        var named = files.SelectMany(file => Names(file.Name), (file, name) => (Name: name, File: file));
        return named.ToLookup(each => each.Name, each => each.File);
    }

    private static InputFile Evidence(TableFile file) =>
        new(Path.GetFileName(file.Name), file.ReadAll(ImportLimits.EvidenceMegabytes));
}
