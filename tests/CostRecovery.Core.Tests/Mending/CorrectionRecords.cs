namespace CostRecovery.Core.Tests;

internal static class CorrectionRecords
{
    public static LocalDate Today => Day("2001-11-15");

    /// <summary>The plan as it is posted once it is approved.</summary>
    public static Mend Approve(MendPlan plan, MendKind kind, string number = "MND-1", int payoutsIssued = 0) =>
        plan.ToMend(number, kind, Today, reason: "a slip", proposedBy: "clerk", payoutsIssued);

    /// <summary>The emissions claim E-1, which is paid to A.</summary>
    public static Judgement VerifiedClaim(decimal payable) =>
        new(
            Book.Emissions,
            Claim: "E-1",
            Unit: "U",
            Payee: "A",
            Owner: "Own",
            CostMonth: Month("2001-07"),
            Submitted: Day("2001-08-20"),
            Verified: Day("2001-08-21"),
            DuplicateKey: "",
            Rejection: null,
            HeldFor: null,
            Usd(payable),
            new Workings([new("Payable", "as judged", "", $"{Usd(payable)}", "")])
        );

    /// <summary>An invoice to A for 1,000.00.</summary>
    public static Invoice InvoiceToA(string number = "EM-INV-000001") =>
        new(
            number,
            Book.Emissions,
            "A",
            Month("2001-07"),
            Day("2001-09-21"),
            Day("2001-09-28"),
            PreviousBalance: Money.Zero,
            Usd(1000)
        );

    /// <summary>What people read of a plan, and its journal entry, for the approved texts.</summary>
    public static IEnumerable<object> Wording(MendPlan plan, MendKind kind)
    {
        var entry = Approve(plan, kind);
        return [$"{plan.Subject}, for {plan.Amount}", entry, entry.Workings];
    }
}
