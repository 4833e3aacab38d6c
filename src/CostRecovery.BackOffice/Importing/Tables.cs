using CostRecovery.BackOffice.Importing.Declarations;

namespace CostRecovery.BackOffice.Importing;

public static class Tables
{
    public static Table GasPortfolio { get; } = new GasPortfolioTable();

    public static Table OpeningClaims { get; } = new OpeningClaimsTable();

    /// <summary>In dependency order.</summary>
    public static IReadOnlyList<Table> All { get; } =
    [
        new CoordinatorsTable(), new ResourcesTable(), new HeatRatesTable(), new TariffTable(), new HolidaysTable(), new ForecastTable(), new DemandTable(),
        new OpeningTable(), new OpeningInvoicesTable(), new OpeningAccountsTable(), OpeningClaims, new OpeningRatesTable(),
        new GasPricesTable(), GasPortfolio, new EmissionsClaimsTable(), new StartupClaimsTable(), new ReceiptsTable(), new InterestTable(), new AdjustmentsTable(),
        new EmergenciesTable(), new CongestionTable(), new DispatchTable(), new DeviationsTable(), new AwardsTable(), new ObligationsTable(), new BidsTable(),
        new JustificationsTable(), new RefundsTable(), new SchedulesTable(), new RequirementsTable(), new AgreedReferencesTable(), new AdjacentSalesTable(), new InstructionsTable(),
    ];

    public static Table OfClaims(Book book) => All.Single(table => table.ClaimsOf?.Book == book);

    public static Table? Named(string name) => All.FirstOrDefault(table => Sheet.ColumnName(table.Name) == Sheet.ColumnName(name));

    /// <summary>By the file's name, else its header, else a table's name within the file's, else the one table whose header it is part of.</summary>
    internal static Table? Recognise(Sheet sheet, ImportCall call)
    {
        var sender = call.Options.Sender;
        var stem = Path.GetFileNameWithoutExtension(sheet.Name);
        var possible = All.Where(table => table.ColumnsFor(sender).All(column => column.IsOptional || sheet.Header.Contains(column.Name))).ToList();

        // A header names a table only if it has no other column: many a file has an sc, a date and an mwh without being demand.
        var table = Named(stem)
            ?? Only(possible.Where(table => sheet.Header.All(name => name.Length == 0 || table.Columns.Any(column => column.Name == name))))
            ?? Only(All.Where(table => $"_{Sheet.ColumnName(stem.Replace('.', ' '))}_".Contains($"_{Sheet.ColumnName(table.Name)}_", StringComparison.Ordinal)))
            ?? Only(All.Where(table => sheet.Header.Count > 3 && sheet.Header.All(name => table.Columns.Any(column => column.Name == name))));
        if (table is null)
        {
            var names = string.Join(", ", All.Where(each => sender?.Is(each.Writers) != false).Select(each => each.Name));
            call.Problems.Add(new Problem(
                sheet.Name, sheet.HeaderRow, null, $"neither the file's name nor its header says which table this is. Name it, or {(sender is null ? "give --as" : "choose what to read it as")}, one of: {names}"));
        }

        return table;
    }

    private static Table? Only(IEnumerable<Table> tables) => tables.ToList() is [var only] ? only : null;
}
