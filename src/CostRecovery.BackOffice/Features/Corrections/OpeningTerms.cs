using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>What the correcting entries of a cutover ask for. Each takes the figure as it should have been.</summary>
internal static class OpeningTerms
{
    public static IReadOnlyList<MendTerms> All { get; } =
    [
        new(
            MendKind.CorrectOpeningCash,
            "Correct the opening cash",
            "For a wrong cash at cutover, with which no month reconciles.",
            new("account", Values.Id, "emissions, startup or market") { Choices = Columns.BookColumn().Choices },
            RightAmount("The cash at cutover"),
            Example: "emissions --amount 1000"
        ),
        new(
            MendKind.CorrectOpeningRecovery,
            "Correct the opening recovery",
            "For a wrong over- or under-recovery at cutover. The rates to come follow it.",
            new("trust", Values.Id, "emissions or startup") { Choices = Columns.TrustColumn().Choices },
            RightAmount("The over-recovery at cutover, negative for an under-recovery"),
            Example: "emissions --amount -11987.66"
        ),
        new(
            MendKind.CorrectBilledThrough,
            "Correct the last month billed before the cutover",
            "For a wrong billed_through, with which a month would be billed twice or never.",
            new("month", Values.Id, "The last trade month that the earlier office billed") { Kind = ValueKind.Month },
            Amount: null,
            Example: "2001-08 --book emissions"
        ),
        new(
            MendKind.CorrectOpeningInvoice,
            "Correct an opening invoice",
            "For a wrong amount open at cutover. Zero cancels the invoice.",
            Columns.Required("invoice", Values.Id, "The earlier office's number for it"),
            RightAmount("What was open on it at cutover, negative for a market advice"),
            Example: "OLD-6 --amount 5000"
        ),
        new(
            MendKind.CorrectOpeningCredit,
            "Correct an opening credit",
            "For an SC whose credit at cutover was wrong or left out.",
            Columns.ScColumn("The SC's id"),
            RightAmount("Its credit at cutover"),
            Example: "BAYP --amount 1000 --book emissions"
        ),
        new(
            MendKind.CorrectOpeningCharged,
            "Correct what was charged before the cutover",
            "For an SC whose total was wrong or left out. A surplus is shared by it.",
            Columns.ScColumn("The SC's id"),
            RightAmount("All that the earlier office billed it"),
            Example: "BAYP --amount 21000 --book emissions"
        ),
        new(
            MendKind.CorrectOpeningClaim,
            "Correct an opening claim",
            "For a payable amount that was loaded wrongly. Unlike an amendment, it is no new cost.",
            Columns.Required("claim", Values.Id, "The claim's id"),
            RightAmount("All that was verified by the cutover"),
            Example: "E-4 --amount 15000"
        ),
        new(
            MendKind.CorrectOpeningPaid,
            "Correct what was paid before the cutover",
            "For an opening claim whose paid amount was loaded wrongly. No cash moves.",
            Columns.Required("claim", Values.Id, "The claim's id"),
            RightAmount("What the earlier office had paid on it"),
            Example: "E-1 --amount 19337.45"
        ),
    ];

    public static bool AsksForBook(MendKind kind) =>
        kind
            is MendKind.CorrectBilledThrough
                or MendKind.CorrectOpeningCredit
                or MendKind.CorrectOpeningCharged
                or MendKind.CorrectOpeningClaim
                or MendKind.CorrectOpeningPaid;

    private static Column<Money?> RightAmount(string what) =>
        new("amount", text => Values.Amount(text), $"{what}, as it should have been loaded");
}
