namespace CostRecovery.Core.Trusts;

/// <summary>The tariff's names for one trust, and the sections that govern it. Both trusts work alike.</summary>
public sealed record Trust(Book Book, string Subject, int ChargeType, int PaymentType, TrustSections Sections)
{
    public static Trust Emissions { get; } =
        new(
            Book.Emissions,
            "Emissions Cost",
            ChargeType: 591,
            PaymentType: 691,
            new(
                Charge: "2.5.23.3.6.1",
                Account: "2.5.23.3.6.2",
                Rate: "2.5.23.3.6.3",
                RateAdjustment: "2.5.23.3.6.4",
                CreditsAndDebits: "2.5.23.3.6.5",
                Submission: "2.5.23.3.6.6",
                Payment: "2.5.23.3.6.7"
            )
        );

    public static Trust Startup { get; } =
        new(
            Book.Startup,
            "Start-Up Fuel Cost",
            ChargeType: 592,
            PaymentType: 692,
            new(
                Charge: "2.5.23.3.7.1",
                Account: "2.5.23.3.7.2",
                Rate: "2.5.23.3.7.3",
                RateAdjustment: "2.5.23.3.7.4",
                CreditsAndDebits: "2.5.23.3.7.5",
                Submission: "2.5.23.3.7.6",
                Payment: "2.5.23.3.7.7"
            )
        );

    public static IReadOnlyList<Trust> Both { get; } = [Emissions, Startup];

    public string ChargeName => $"{Subject} Charge";

    public string AccountName => $"{Subject} Trust Account";

    public string ClaimName => $"{Subject} Invoice";

    public static Trust Of(Book book) => Both.Single(trust => trust.Book == book);
}

public sealed record TrustSections(
    string Charge,
    string Account,
    string Rate,
    string RateAdjustment,
    string CreditsAndDebits,
    string Submission,
    string Payment
);
