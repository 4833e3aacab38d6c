namespace CostRecovery.Core.Banking;

public enum AccountType
{
    Checking,
    Savings,
}

/// <summary>Where an SC is to be paid, as one person proposed it. It is in force once another approves it, until a later one is.</summary>
/// <param name="Sealed">The account number, encrypted and bound to the other fields.</param>
public sealed record PayeeAccount(
    string Number,
    string Sc,
    string Holder,
    string Routing,
    AccountType Type,
    string Masked,
    byte[] Sealed,
    string Reason,
    string ProposedBy,
    Instant Recorded
)
{
    public string Binding =>
        new Digest()
            .Add(Number)
            .Add(Sc)
            .Add(Holder)
            .Add(Routing)
            .Add(Type.Code())
            .Add(Masked)
            .Add(Reason)
            .Add(ProposedBy)
            .Finish();

    /// <summary>A short number shows fewer digits, so that the mask never gives it all away.</summary>
    public static string Mask(string account) => "••••" + account[^Math.Min(4, account.Length / 2)..];

    /// <summary>The ABA check digit: the nine digits, weighted 3, 7, 1 in turn, add up to a multiple of ten.</summary>
    public static bool IsRoutingNumber(string text) =>
        text.Length == 9
        && text.All(char.IsAsciiDigit)
        && text.Select(
                (digit, index) =>
                    (digit - '0')
                    * (index % 3) switch
                    {
                        0 => 3,
                        1 => 7,
                        _ => 1,
                    }
            )
            .Sum() % 10
            == 0;
}

/// <summary>Every book pays to a payee's account, so each book's chain vouches for it.</summary>
public sealed record PayeeInForce(Book Book, PayeeAccount Account, LocalDate Date) : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Payee, Account.Number),
            $"Bank details {Account.Number} of {Account.Sc} approved",
            Account.Binding,
            []
        );
}

public enum PaymentFormat
{
    Nacha,
    Pain001,
    Pain001V9,
}

/// <summary>A run's or a refund's payment file as it was first handed out. Every later copy has the same bytes, by which a bank knows it again.</summary>
public sealed record PaymentFile(
    Book Book,
    string Batch,
    PaymentFormat Format,
    LocalDate Date,
    Instant Created,
    string StoredAs
) : IJournalled
{
    public IReadOnlyList<Transfer> Transfers { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.PaymentFile, $"{Batch}/{Format.Code()}"),
            $"The {Format.Code()} file of {Batch} written",
            new Digest()
                .Add(Created.ToUnixTimeTicks())
                .Add(StoredAs)
                .AddEach(Transfers, (digest, each) =>
                    digest.Add(each.Reference).Add(each.Account).Add(each.Amount).Add(each.Trace)
                )
                .Finish(),
            []
        );
}

/// <summary>One credit in a payment file. A NACHA return names it by its trace number.</summary>
/// <param name="Account">The number of the payee's approved details.</param>
public sealed record Transfer(
    string Batch,
    PaymentFormat Format,
    string Reference,
    string Account,
    Money Amount,
    string Trace
);
