namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>The slips in the office's own bank accounts that would stop an invoice or a payment file.</summary>
public static class OwnAccounts
{
    private static readonly string[] Essentials = ["Bank", "RoutingNumber", "AccountNumber"];

    /// <param name="valueOf">Gives a setting's text by its key.</param>
    public static IEnumerable<(string Key, string Cause)> Faults(Func<string, string> valueOf)
    {
        var owners = new Dictionary<string, Book>();
        foreach (var book in Enum.GetValues<Book>())
        {
            string Key(string name) => PaymentFileSettings.KeyOf(book, name);
            string Value(string name) => valueOf(Key(name));

            if (Essentials.Append("CompanyId").All(name => Value(name).Length == 0))
            {
                continue;
            }

            foreach (var name in Essentials.Where(name => Value(name).Length == 0))
            {
                yield return (Key(name), "is blank, and an account needs its bank, routing number and account number");
            }

            if (Value("RoutingNumber") is { Length: > 0 } routing && !PayeeAccount.IsRoutingNumber(routing))
            {
                yield return (Key("RoutingNumber"), "is not a valid one. It must be nine digits, so look for a slip");
            }

            if (Value("CompanyId") is { Length: > 0 } company && !PaymentFileSettings.IsCompanyId(company))
            {
                yield return (Key("CompanyId"), "must be up to 10 letters and digits");
            }

            if (WhyNotOwn(Value("AccountNumber"), book, owners) is { } cause)
            {
                yield return (Key("AccountNumber"), cause);
            }
        }
    }

    /// <summary>A trust's account holds no other funds, and a statement finds its trust by the number.</summary>
    private static string? WhyNotOwn(string number, Book book, Dictionary<string, Book> owners)
    {
        if (number.Length > PaymentFileSettings.LongestOwnAccount)
        {
            return $"has over {PaymentFileSettings.LongestOwnAccount} characters";
        }

        var bare = PaymentFileSettings.Bare(number);
        return bare.Length == 0 || owners.TryAdd(bare, book)
            ? null
            : $"is that of the {BookTerms.Of(owners[bare]).AccountName}, and each needs an account of its own";
    }
}
