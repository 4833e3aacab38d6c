using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Bids;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Workflows.Cutover;

namespace CostRecovery.BackOffice.Importing;

public static class Tables
{
    public static Table GasPortfolio { get; } = new GasPortfolioTable();

    public static Table OpeningClaims { get; } = new OpeningClaimsTable();

    public static Table Receipts { get; } = new ReceiptsTable();

    /// <summary>In dependency order.</summary>
    public static IReadOnlyList<Table> All { get; } =
    [
        new CoordinatorsTable(),
        new ResourcesTable(),
        new HeatRatesTable(),
        new TariffTable(),
        new HolidaysTable(),
        new ForecastTable(),
        new DemandTable(),
        new OpeningTable(),
        new OpeningInvoicesTable(),
        new OpeningAccountsTable(),
        OpeningClaims,
        new OpeningRatesTable(),
        new GasPricesTable(),
        GasPortfolio,
        new EmissionsClaimsTable(),
        new StartupClaimsTable(),
        Receipts,
        new InterestTable(),
        new AdjustmentsTable(),
        new EmergenciesTable(),
        new CongestionTable(),
        new DispatchTable(),
        new DeviationsTable(),
        new AwardsTable(),
        new ObligationsTable(),
        new BidsTable(),
        new JustificationsTable(),
        new RefundsTable(),
        new SchedulesTable(),
        new RequirementsTable(),
        new AgreedReferencesTable(),
        new AdjacentSalesTable(),
        new InstructionsTable(),
    ];

    public static Table OfClaims(Book book) => All.Single(table => table.ClaimsOf?.Book == book);

    public static Table? Named(string name) =>
        All.FirstOrDefault(table => Spelling.Key(table.Name) == Spelling.Key(name));

    public static Table Parse(string name) =>
        Named(name) ?? throw new FormatException($"is not one of {string.Join(", ", All.Select(table => table.Name))}");
}
