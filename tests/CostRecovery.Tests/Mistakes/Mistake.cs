using static CostRecovery.Tests.Mistakes.SlipKind;

namespace CostRecovery.Tests.Mistakes;

/// <summary>A row of the manual's table, with the steps by which the test follows it.</summary>
/// <param name="Tables">Their names, with spaces between.</param>
internal sealed record Mistake(string Tables, SlipKind[] Kinds, string Shows, string ToDo, Action<Clerk> WayBack)
{
    private const string MarketShows = "Nothing flags it. A price or a market invoice is wrong, or a month waits";
    private const string Settled = "The next market billing bills the difference";
    private const string NoMoney = "No money moves. ";
    private const string RightRow = "Import the right row";
    private const string WithdrawStray = "[Withdraw](tables.md#withdrawing-a-row) a row that should not be there";
    private const string RedoClaims = "[redo each claim](#redoing-a-claim) that came out wrong";

    private static readonly SlipKind[] Figure = [Unit, DecimalPoint];
    private static readonly SlipKind[] AnyButDoubled = [Unit, DecimalPoint, Year, Sc, MissingRow];
    private static readonly SlipKind[] Any = [.. AnyButDoubled, DoubledRow];

    /// <summary>A slip belongs to the first that names its table and kind.</summary>
    public static IReadOnlyList<Mistake> All { get; } =
    [
        new(
            "demand",
            AnyButDoubled,
            "Billing is held as `demand-outlier`, `demand-incomplete` or `demand-missing`. "
                + "A slip too small for that is billed, and shows in the invoice's daily detail",
            $"{RightRow}, and 0 for a day or SC that should have none. A billed month is corrected on the next invoice",
            clerk => clerk.ImportRightRow().ZeroStray("mwh")
        ),
        new(
            "forecast",
            AnyButDoubled,
            "A gap in the months is refused. A rate that moves by over 25% is held as `rate-jump`. "
                + "A smaller move shows in `report next-rate`",
            $"{RightRow}, and any that the wrong one replaced. {WithdrawStray}. "
                + "If the rate is published, [replace or correct it](corrections.md#a-wrong-rate)",
            clerk => clerk.ImportRightRow().WithdrawStray().CorrectDecembersRate()
        ),
        new(
            "emissions-claims startup-claims",
            Any,
            "Impossible dates and figures are refused, and a second copy is rejected as a `duplicate`. "
                + "It may be held as `claim-outlier`, `stale-gas-price` or `back-dated`. "
                + "Otherwise the claim differs from its papers",
            "[Redo the claim](#redoing-a-claim)",
            clerk => clerk.RedoWrongClaims()
        ),
        new(
            "receipts",
            Any,
            "A date over 31 days ahead is refused, and a `likely-duplicate` warned of. "
                + "The bank's entry finds no receipt, "
                + "or the receipt stays listed as not at the bank. A wrong SC shows in `report aged-receivables`",
            "`propose reverse-receipt` for the wrong one. Enter the right one under a new id",
            clerk => clerk.TakeBack("reverse-receipt").EnterAgain()
        ),
        new(
            "interest",
            Any,
            "A date over 31 days ahead is refused. The bank's entry finds no interest, or it stays not at the bank",
            "`propose reverse-interest` for the wrong one. Enter the right one under a new id",
            clerk => clerk.TakeBack("reverse-interest").EnterAgain()
        ),
        new(
            "adjustments",
            Any,
            "A date over 31 days ahead is refused. Otherwise the line is wrong or missing on the SC's invoice",
            "`propose cancel-adjustment`, or enter its opposite if it is billed. Enter the right one under a new id",
            clerk => clerk.UndoAdjustment().EnterAgain()
        ),
        new(
            "refunds",
            Any,
            "More than is open to refund is refused. Otherwise the line is wrong or missing on the seller's invoice",
            $"`propose cancel-refund-order` for the wrong one. Enter the right one under a new id. {Settled}",
            clerk => clerk.TakeBack("cancel-refund-order").EnterAgain()
        ),
        new(
            "coordinators",
            [Year, Sc, MissingRow],
            "An SC that has left, and whose `left` is missing or too late, holds billing as `demand-missing`",
            $"{RightRow}, and any that the wrong one replaced",
            clerk => clerk.ImportRightRow()
        ),
        new(
            "resources gas-prices",
            AnyButDoubled,
            "A claim may be held as `claim-outlier` or `stale-gas-price`. "
                + "Otherwise a claim's amount or payee is wrong, or a market invoice",
            $"{RightRow}. {WithdrawStray}. Then {RedoClaims}. {Settled}",
            clerk => clerk.ImportRightRow().WithdrawStray().RedoWrongClaims()
        ),
        new(
            "gas-portfolio",
            Any,
            "Nothing flags it. A start's workings list the deals behind its price",
            $"{RightRow}. {WithdrawStray}. Then {RedoClaims}",
            clerk => clerk.ImportRightRow().WithdrawStray().RedoWrongClaims()
        ),
        new("tariff heat-rates", AnyButDoubled, MarketShows, $"{RightRow}. {WithdrawStray}. {Settled}", clerk =>
            clerk.ImportRightRow().WithdrawStray()
        ),
        new(
            "emergencies congestion dispatch deviations ancillary-awards",
            AnyButDoubled,
            MarketShows,
            $"{RightRow}. Import a row that should not be there again, with `cancelled`. {Settled}",
            clerk => clerk.ImportRightRow().CancelStray()
        ),
        new(
            "ancillary-obligations",
            AnyButDoubled,
            "Nothing flags it. The SCs' shares of an hour's ancillary cost are wrong",
            $"{RightRow}, and 0 for a row that should not be there. {Settled}",
            clerk => clerk.ImportRightRow().ZeroStray("mw")
        ),
        new(
            "schedules requirements agreed-references",
            AnyButDoubled,
            $"{NoMoney}An hour's mitigation or overgeneration is wrong",
            $"{RightRow}. {WithdrawStray}. An hour whose mitigation is fixed stays as it is",
            clerk => clerk.ImportRightRow().WithdrawStray()
        ),
        new(
            "adjacent-sales instructions",
            Any,
            $"{NoMoney}`report overgeneration` is wrong",
            $"{RightRow}, and 0 for a row that should not be there",
            clerk => clerk.ImportRightRow().ZeroStray("mw")
        ),
        new(
            "bids justifications",
            AnyButDoubled,
            $"{NoMoney}A bid outside its unit's limits is refused. Otherwise `report justifications-due` may be wrong",
            RightRow,
            clerk => clerk.ImportRightRow()
        ),
        new(
            "holidays",
            [Year, MissingRow],
            $"{NoMoney}`report calendar` has a date that is a day out",
            "Under controls, `controls set` the holiday. Without them, import the right row",
            clerk => clerk.SetHoliday()
        ),
        new(
            "opening opening-invoices opening-accounts opening-claims",
            Figure,
            "Wrong cash keeps every month from reconciling, and a wrong recovery may hold a rate as `rate-jump`. "
                + "Otherwise `report balances` differs from the earlier office's",
            "Propose the [column's correcting entry](corrections.md#a-wrong-opening-position), with the right figure",
            clerk => clerk.CorrectOpeningFigure()
        ),
        new(
            "opening",
            [Year, MissingRow],
            "Refused, unless `billed_through` is too early. Then old months wait, or are billed again. "
                + "`go-live` warns of [a book that was left out](corrections.md#a-book-that-was-left-out)",
            "`propose correct-rate` with `--rate 0` for each month billed twice, and then `correct-billed-through`",
            clerk => clerk.CorrectBilledThrough()
        ),
        new(
            "opening-invoices",
            [Year, Sc, MissingRow, DoubledRow],
            "A date after the cutover is refused. Otherwise `report invoices` differs from the earlier office's list",
            "Correct the wrong row's amount to 0. Import the right row under a new id with 0, and correct its amount",
            clerk => clerk.RedoOpeningInvoice()
        ),
        new(
            "opening-claims",
            [Year, Sc, MissingRow, DoubledRow],
            "A date after the cutover is refused, and so is a second claim on one statement. "
                + "Otherwise `report claims` differs from the earlier office's list",
            "Correct the wrong row's amounts to 0. Import the right row under a new id with 0, "
                + "and correct `paid` and then `payable`",
            clerk => clerk.RedoOpeningClaim()
        ),
        new(
            "opening-accounts",
            [Sc, MissingRow],
            "An SC's credit in `report aged-receivables` differs from the earlier office's",
            "`propose correct-opening-credit` and `correct-opening-charged`, for each SC that is wrong",
            clerk => clerk.RedoOpeningAccount()
        ),
        new(
            "opening-rates",
            AnyButDoubled,
            "A month a year ahead is refused, and one without a rate waits. "
                + "A wrong rate is billed, and may hold the next notice as `rate-jump`",
            "Import a rate that is missing. For a wrong one, `propose correct-rate` with `--rate`",
            clerk => clerk.RedoOpeningRate()
        ),
        new(
            "coordinators justifications",
            [DoubledRow],
            $"{NoMoney}It is listed twice, under two ids",
            "Leave the second unused",
            _ => { }
        ),
        new(
            "demand forecast resources gas-prices tariff heat-rates emergencies congestion dispatch deviations "
                + "ancillary-awards ancillary-obligations schedules requirements agreed-references bids holidays "
                + "opening opening-accounts opening-rates",
            [DoubledRow],
            "A note says that it is left out: a row that is given twice is stored once",
            "Nothing",
            _ => { }
        ),
    ];

    public static Mistake? Of(Slip slip) =>
        All.FirstOrDefault(mistake =>
            Words(mistake.Tables).Contains(slip.Table.Name) && mistake.Kinds.Contains(slip.Kind)
        );
}
