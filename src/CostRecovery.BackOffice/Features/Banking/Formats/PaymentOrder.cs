using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>One payee's money, with the account number in clear.</summary>
/// <param name="For">The claims or advices that it pays, or what else it is.</param>
internal sealed record Credit(
    string Reference,
    PayeeAccount Payee,
    string AccountNumber,
    Money Amount,
    string For,
    string Trace
)
{
    public required PaymentMethod Method { get; init; }

    /// <summary>That in the payee's bank details, or else the SC's own. Blank if it has neither.</summary>
    public required string Address { get; init; }

    public bool IsWire => Method == PaymentMethod.Wire;

    /// <summary>A name may have no letter that a bank takes, and the SC's id then stands for it.</summary>
    public string Name(int longest) =>
        PaymentOrder.Plain(Payee.Holder, longest) is { Length: > 0 } name
            ? name
            : PaymentOrder.Plain(Payee.Sc, longest);
}

/// <summary>What a payment file tells the bank, in either format.</summary>
/// <param name="FilesBefore">How many NACHA files were written earlier that day.</param>
internal sealed record PaymentOrder(
    string Batch,
    Book Book,
    string Originator,
    Remittance From,
    LocalDateTime Created,
    int FilesBefore,
    LocalDate Effective,
    IReadOnlyList<Credit> Credits
)
{
    /// <summary>The file's own id, which no other file of the batch has.</summary>
    public required string MessageId { get; init; }

    public required string OriginatorAddress { get; init; }

    public required PaymentFileSettings Settings { get; init; }

    public Money Total => Credits.Sum(credit => credit.Amount);

    /// <summary>Banks take only basic Latin, and EDI gives * and \ a meaning. So Cañada becomes Canada.</summary>
    public static string Plain(string text, int longest)
    {
        var letters = text.WithoutAccents().Select(InBasicLatin);
        var plain = BankFile.Tidy(string.Concat(letters));
        return plain[..Math.Min(longest, plain.Length)].TrimEnd();
    }

    /// <summary>These letters have no accent that could be taken off. Any other that banks refuse is a space.</summary>
    private static char InBasicLatin(char letter) =>
        letter switch
        {
            'Ł' => 'L',
            'ł' => 'l',
            'Ø' => 'O',
            'ø' => 'o',
            'Đ' => 'D',
            'đ' => 'd',
            'ß' => 's',
            _ when char.IsAsciiLetterOrDigit(letter) || "/-?:().,'+&".Contains(letter, StringComparison.Ordinal) =>
                letter,
            _ => ' ',
        };
}
