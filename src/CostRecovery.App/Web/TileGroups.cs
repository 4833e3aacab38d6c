namespace CostRecovery.App.Web;

/// <summary>Sorts the reports and the inputs under the work that they belong to.</summary>
internal static class TileGroups
{
    private const string Rest = "The real-time market";

    private static readonly (string Heading, string Names)[] Groups =
    [
        (
            "Billing",
            "invoices charges credit-notes receipts aged-receivables sc-ledger write-offs disputes demand adjustments "
                + "next-invoices"
        ),
        ("Rates", "rates next-rate forecast verified-costs"),
        (
            "Claims and payments",
            "claims claims-outstanding queue payments payment-runs emissions-claims startup-claims gas-prices "
                + "gas-portfolio"
        ),
        (
            "Bank and ledger",
            "bank-entries bank-statements bank-payments payees reconciliations balances trial-balance account-ledger "
                + "mends interest"
        ),
        ("SCs, units and the calendar", "coordinators resources heat-rates tariff holidays calendar agenda"),
        ("Controls and audit", "approvals proposals exceptions letterhead users imports profiles actions mail"),
        (Rest, ""),
        ("The opening position", "opening opening-invoices opening-accounts opening-claims opening-rates"),
    ];

    /// <param name="tiles">Each with the name of its report or table.</param>
    public static IEnumerable<IGrouping<string, Tile>> Of(IEnumerable<(string Name, Tile Tile)> tiles) =>
        tiles
            .GroupBy(each => HeadingOf(each.Name), each => each.Tile)
            .OrderBy(group => Array.FindIndex(Groups, each => each.Heading == group.Key));

    private static string HeadingOf(string name) =>
        Array.Find(Groups, group => group.Names.Split(' ').Contains(name)).Heading ?? Rest;
}
