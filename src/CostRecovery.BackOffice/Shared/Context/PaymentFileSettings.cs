using System.Globalization;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>What a bank dictates for the payment files of one book's account. A blank text has its default.</summary>
internal sealed class PaymentFileSettings
{
    public const int LongestAchAccount = 17;
    public const int LongestOwnAccount = 34;

    private readonly Book book;
    private readonly Func<string, string> textOf;

    /// <param name="textOf">Gives a setting's text by its last name.</param>
    /// <exception cref="BadSettingException">One is wrong.</exception>
    public PaymentFileSettings(Book book, Func<string, string> textOf)
    {
        this.book = book;
        this.textOf = textOf;
        ImmediateDestination = ReadDestination();
        ImmediateDestinationName = ReadText(nameof(ImmediateDestinationName), longest: 23);
        ImmediateOrigin = ReadId(nameof(ImmediateOrigin), shortest: 9, longest: 10);
        ImmediateOriginName = ReadText(nameof(ImmediateOriginName), longest: 23);
        CompanyName = ReadText(nameof(CompanyName), longest: 16);
        DiscretionaryData = ReadText(nameof(DiscretionaryData), longest: 20);
        AlphanumericIds = ReadFlag(nameof(AlphanumericIds));
        Balanced = ReadFlag(nameof(Balanced));
        OffsetAccountNumber = ReadId(nameof(OffsetAccountNumber), shortest: 1, longest: LongestAchAccount);
        AchLimit = ReadLimit();
        CompanyIdScheme = ReadId(nameof(CompanyIdScheme), shortest: 1, longest: 35);
    }

    /// <summary>Each setting's last name, and its help.</summary>
    public static IReadOnlyList<(string Name, string Help)> All { get; } =
    [
        (nameof(ImmediateDestination), "The routing number that NACHA files go to. Blank: the account's"),
        (nameof(ImmediateDestinationName), "Up to 23 characters. Blank: the bank's name"),
        (nameof(ImmediateOrigin), "9 or 10 letters and digits. Blank: the company id"),
        (nameof(ImmediateOriginName), "Up to 23 characters. Blank: the operator's name"),
        (nameof(CompanyName), "What payees' statements show, in up to 16 characters. Blank: the operator's name"),
        (nameof(DiscretionaryData), "Up to 20 characters. Blank: the run's number"),
        (nameof(AlphanumericIds), "Yes if the bank takes ids of letters and digits only. Blank: no"),
        (nameof(Balanced), "Yes if a NACHA file must hold the debit that offsets its credits. Blank: no"),
        (nameof(OffsetAccountNumber), "The account as that debit must give it. Blank: the account number"),
        (nameof(AchLimit), $"A larger payment goes by wire. Blank: {PaymentMethods.LargestAch}"),
        (nameof(CompanyIdScheme), "What the bank calls the company id in pain.001, such as CHID. Blank: nothing"),
    ];

    public string? ImmediateDestination { get; }

    public string? ImmediateDestinationName { get; }

    public string? ImmediateOrigin { get; }

    public string? ImmediateOriginName { get; }

    public string? CompanyName { get; }

    public string? DiscretionaryData { get; }

    public bool AlphanumericIds { get; }

    public bool Balanced { get; }

    public string? OffsetAccountNumber { get; }

    public Money AchLimit { get; }

    public string? CompanyIdScheme { get; }

    /// <summary>The account that a balanced file debits.</summary>
    public string OffsetAccount => OffsetAccountNumber ?? LettersAndDigits(textOf("AccountNumber"));

    public static PaymentFileSettings Of(Book book, Remittance account) =>
        new(book, name =>
            name == nameof(account.AccountNumber)
                ? account.AccountNumber
                : account.FileSettings.GetValueOrDefault(name, "")
        );

    /// <summary>Reads every account's, and holds them against the account numbers.</summary>
    public static void Check(ControlledSettings settings)
    {
        foreach (var book in Enum.GetValues<Book>())
        {
            var read = new PaymentFileSettings(book, name => settings[KeyOf(book, name)]);
            read.RequireOffsetFits();
            read.RefuseOtherBooksAccount(nameof(OffsetAccountNumber), settings);
            read.RefuseOtherBooksAccount(nameof(DiscretionaryData), settings);
        }
    }

    public static string KeyOf(Book book, string name) => $"Remittance:{book}:{name}";

    public static bool IsCompanyId(string text) => text.Length is > 0 and <= 10 && text.All(char.IsAsciiLetterOrDigit);

    /// <summary>One of our numbers as this bank takes it: EM-ADV-000005 or EMADV000005.</summary>
    public string Id(string number) => AlphanumericIds ? LettersAndDigits(number) : number;

    /// <summary>An account number as it is compared with another.</summary>
    public static string Bare(string account) => LettersAndDigits(account).TrimStart('0').ToUpperInvariant();

    private static string LettersAndDigits(string text) => string.Concat(text.Where(char.IsAsciiLetterOrDigit));

    private void RequireOffsetFits()
    {
        if (Balanced && OffsetAccount.Length > LongestAchAccount)
        {
            throw Bad(
                nameof(OffsetAccountNumber),
                $"is needed for a balanced file, since the account number has over {LongestAchAccount} characters"
            );
        }
    }

    /// <summary>A bank takes the money from the account that these name, so one book would pay for another.</summary>
    private void RefuseOtherBooksAccount(string name, ControlledSettings settings)
    {
        var named = Bare(textOf(name));
        var owners = Enum.GetValues<Book>().Where(each => Bare(settings[KeyOf(each, "AccountNumber")]) == named);
        if (named.Length > 0 && owners.ToList() is [var owner, ..] all && !all.Contains(book))
        {
            throw Bad(name, $"names the {owner.Code()} book's account, which would then pay for this book");
        }
    }

    private string? ReadDestination()
    {
        const string Name = nameof(ImmediateDestination);

        // Some banks put a digit where others have a blank.
        var text = Read(Name);
        var routing = text is [>= '0' and <= '9', .. { Length: 9 } rest] ? rest : text;
        if (routing is not null && !PayeeAccount.IsRoutingNumber(routing))
        {
            throw Bad(Name, "must be a routing number: nine digits, the last of which checks the others");
        }

        return text;
    }

    private string? ReadText(string name, int longest)
    {
        var text = Read(name);
        if (text?.Length > longest)
        {
            throw Bad(name, $"has {text.Length} characters, and a NACHA file has room for {longest}");
        }

        if (text?.Any(letter => letter is < ' ' or > '~') == true)
        {
            throw Bad(name, "may hold only letters without accents, digits, spaces and plain punctuation");
        }

        return text;
    }

    private string? ReadId(string name, int shortest, int longest)
    {
        var text = Read(name);
        if (text is not null && (text.Length < shortest || text.Length > longest || text != LettersAndDigits(text)))
        {
            throw Bad(name, $"must be {shortest} to {longest} letters and digits");
        }

        return text;
    }

    private bool ReadFlag(string name) =>
        Read(name)?.ToLowerInvariant() switch
        {
            "yes" or "true" => true,
            "no" or "false" or null => false,
            _ => throw Bad(name, "must be yes or no"),
        };

    private Money ReadLimit()
    {
        const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowThousands;
        var largest = PaymentMethods.LargestAch;
        if (Read(nameof(AchLimit)) is not { } text)
        {
            return largest;
        }

        var isNumber = decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var amount);
        if (!isNumber || amount <= 0 || amount > largest.ToDecimal() || decimal.Round(amount, 2) != amount)
        {
            throw Bad(nameof(AchLimit), $"must be an amount from 0.01 to {largest}");
        }

        return new Money((long)(amount * 100));
    }

    private string? Read(string name) => textOf(name) is { Length: > 0 } text ? text : null;

    private BadSettingException Bad(string name, string cause) => new(KeyOf(book, name), cause);
}
