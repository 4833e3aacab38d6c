namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>Finds the tables in a file: one in a text file, and one in each sheet of a workbook.</summary>
internal static class FileSheets
{
    public static List<(Table Table, Incoming Incoming)> Of(
        TableFile file,
        ImportOptions options,
        ProblemList problems,
        List<string> notes
    )
    {
        try
        {
            var found = Open(file, options.Layout, options.Sender, notes);
            var sha256 = found.Count > 0 ? file.Sha256() : "";
            return found.ConvertAll(each =>
                (
                    each.Table,
                    new Incoming(
                        each.Grid.Name,
                        sha256,
                        $"{(each.Sheet is null ? "" : $"[{each.Sheet}] ")}{options.Layout.Reading}".Trim(),
                        call => new Shaping(each.Grid, each.Header, each.Table, call).ToSheet()
                    )
                )
            );
        }
        catch (BadInputException) when (file.MayBeNoTable && file.Form != FileForm.Workbook)
        {
            return [];
        }
        catch (BadInputException bad)
        {
            bad.Problems.ToList().ForEach(problems.Add);
            return [];
        }
    }

    private static List<(Table Table, Grid Grid, SheetRow Header, string? Sheet)> Open(
        TableFile file,
        Layout layout,
        Actor? sender,
        List<string> notes
    )
    {
        var grids = file.Form switch
        {
            FileForm.Text => [(TextGrid.Open(file, layout, Tables.All), (string?)null, false)],
            FileForm.Workbook => WorkbookGrids
                .Open(file)
                .ConvertAll(each => (each.Grid, Sheet: (string?)each.Sheet, each.IsHidden)),
            _ => throw file.Refusal(
                "this kind of file is not read, nor is a workbook that has a password. Save it as xlsx or CSV"
            ),
        };
        var chosen = grids.FindAll(each =>
            each.Sheet is null
            || (
                layout.SheetName is { } name
                    ? Spelling.Key(name) == Spelling.Key(each.Sheet)
                    : !each.IsHidden && each.Sheet != Templates.AboutSheet
            ) && each.Grid.Rows.Any()
        );
        var sheets = chosen.ConvertAll(each =>
            (each.Grid, each.Sheet, Found: TableRecognition.Find(each.Grid, layout, sender))
        );

        // With --as, a workbook's other sheets would all be taken for that table.
        sheets =
            sheets.Count == 1 && !file.MayBeNoTable
                ? sheets
                : sheets.ConvertAll(each =>
                    each.Found is var (table, header)
                    && Tables.Named(each.Grid.Titles[0]) is null
                    && Headers.Names(header, table, layout).Count(name => name is not ("" or ['#', ..])) < 2
                        ? each with
                        {
                            Found = null,
                        }
                        : each
                );
        var found = sheets
            .Where(each => each.Found is not null)
            .Select(each => (each.Found!.Value.Table, each.Grid, each.Found.Value.Header, each.Sheet))
            .ToList();
        if (found.Count == 0 && !file.MayBeNoTable)
        {
            var names = string.Join(
                ", ",
                Tables.All.Where(each => sender?.Is(each.Writers) != false).Select(each => each.Name)
            );
            throw file.Refusal(
                layout.SheetName is not null && chosen.Count == 0
                    ? $"it has no sheet {Spelling.Quote(layout.SheetName)} with rows. Its sheets are {string.Join(", ", grids.Select(each => each.Sheet))}"
                : !chosen.Exists(each => each.Grid.Rows.Any()) ? "the file is empty: it needs a header row"
                : $"neither the file's name nor its header says which table this is. Name it, or {(sender is null ? "give --as" : "choose what to read it as")}, one of: {names}"
            );
        }

        notes.AddRange(
            sheets
                .Where(each => each is { Found: null, Sheet: not null })
                .Select(each => $"{each.Grid.Name} is not read, since neither its name nor its header is a table's.")
        );
        notes.AddRange(
            grids
                .Where(each => each.IsHidden && layout.SheetName is null)
                .Select(each => $"{each.Grid.Name} is hidden, and is not read. --sheet reads it.")
        );
        return found;
    }
}
