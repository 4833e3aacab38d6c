namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>One payee's money, and where it would go.</summary>
/// <param name="Account">Null while the SC has no approved bank details.</param>
/// <param name="Before">The details that those replaced.</param>
public sealed record PayeeLine(string Sc, Money Amount, PayeeAccount? Account, PayeeAccount? Before)
{
    /// <summary>The day on which its details were approved, if that is recent.</summary>
    public LocalDate? ChangedOn { get; init; }

    public string Destination => Account?.InWords() ?? "no bank details are approved yet";
}

public sealed record PaymentReview(IReadOnlyList<PayeeLine> Payees, IReadOnlyList<string> Warnings)
{
    public static PaymentReview None { get; } = new([], []);

    /// <summary>Null while the account that pays has no final statement.</summary>
    public BankBalance? Bank { get; init; }

    public Money Total => Payees.Sum(payee => payee.Amount);

    /// <summary>What a page adds to the warnings, beside the payees and the bank's balance.</summary>
    public IEnumerable<string> Shortcomings
    {
        get
        {
            if (Bank is { } bank && bank.Amount < Total)
            {
                yield return $"The payments come to {Total - bank.Amount} more than the bank held on "
                    + $"{bank.Date.InWords()}. Have a later statement imported before they are sent.";
            }

            var withoutAccount = Payees.Where(payee => payee.Account is null).Select(payee => payee.Sc).ToList();
            if (withoutAccount.Count > 0)
            {
                yield return $"No bank details are approved for {Sentence.List(withoutAccount)}. "
                    + "No payment file can be written until a clerk proposes them and Finance approves.";
            }
        }
    }

    public string Fingerprint =>
        SeenFigures.Fingerprint([
            .. Payees.Select(payee => $"{payee.Sc} {payee.Amount} {payee.Account?.Number}"),
            .. Warnings,
            $"{Bank?.Amount} {Bank?.Date.Iso()}",
        ]);
}
