using System.Globalization;
using System.Text;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>
/// One batch of CCD+ credits, each with its remittance in an addenda record. The bank takes their total from the book's
/// account.
/// </summary>
internal static class NachaWriter
{
    private const string FileModifiers = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private const string CreditsOnly = "220";
    private const string BatchNumber = "0000001";
    private const int RecordsInBlock = 10;
    private const int RemittanceWidth = 80;

    private static readonly Money LargestEntry = new(9_999_999_999);
    private static readonly Money LargestFile = new(999_999_999_999);

    public static byte[] Write(PaymentOrder order)
    {
        RequireWritable(order);

        List<string> records = [FileHeader(order), BatchHeader(order)];
        foreach (var credit in order.Credits)
        {
            records.Add(Entry(credit));
            records.Add(Addenda(credit));
        }

        records.Add(BatchControl(order));

        // The file's control is one record more, and lines of nines fill its block.
        var blocks = (records.Count / RecordsInBlock) + 1;
        records.Add(FileControl(order, blocks));
        while (records.Count < blocks * RecordsInBlock)
        {
            records.Add(new string('9', NachaReader.Width));
        }

        var text = string.Concat(records.Select(record => record + "\r\n"));
        return Encoding.ASCII.GetBytes(text);
    }

    private static void RequireWritable(PaymentOrder order)
    {
        if (order.Total > LargestFile || order.Credits.Any(credit => credit.Amount > LargestEntry))
        {
            throw new RefusedException(
                $"NACHA cannot hold a payment above {LargestEntry}, or a file above {LargestFile}. "
                    + $"Write {order.Batch} as pain001."
            );
        }

        if (order.From.CompanyId is not { Length: > 0 and <= 10 } company || !company.All(char.IsAsciiLetterOrDigit))
        {
            throw new RefusedException(
                "A NACHA file needs the company id that the bank gave for this account, "
                    + $"of up to 10 letters and digits. Set Remittance:{order.Book}:CompanyId."
            );
        }
    }

    private static string FileHeader(PaymentOrder order) =>
        Record(
            '1',
            "01", // Priority.
            $" {order.From.RoutingNumber}",
            order.From.CompanyId.PadLeft(10),
            order.Created.ToString("yyMMddHHmm", CultureInfo.InvariantCulture),
            FileModifiers.Substring(order.FilesBefore % FileModifiers.Length, 1),
            Digits(NachaReader.Width, 3),
            Digits(RecordsInBlock, 2),
            "1", // Format code.
            Text(order.From.Bank, 23),
            Text(order.Originator, 23)
        );

    private static string BatchHeader(PaymentOrder order) =>
        Record(
            '5',
            CreditsOnly,
            Text(order.Originator, 16),
            Text(order.Batch, 20),
            order.From.CompanyId.PadRight(10),
            "CCD",
            PurposeOf(order.Book).PadRight(10),
            Blank(6), // Descriptive date.
            order.Effective.ToString("yyMMdd", CultureInfo.InvariantCulture),
            Blank(3), // Settlement date, which the ACH operator fills in.
            "1", // Originator's status.
            BankId(order.From.RoutingNumber),
            BatchNumber
        );

    private static string Entry(Credit credit) =>
        Record(
            '6',
            credit.Payee.Type == AccountType.Savings ? "32" : "22",
            credit.Payee.Routing,
            credit.AccountNumber.PadRight(17),
            Digits(credit.Amount.Cents, 10),
            credit.Reference.PadRight(15),
            Text(credit.Payee.Holder, 22),
            Blank(2), // Discretionary data.
            "1", // An addenda record follows.
            credit.Trace
        );

    private static string Addenda(Credit credit) =>
        Record(
            '7',
            "05", // It holds a remittance.
            Remittance(credit).PadRight(RemittanceWidth),
            "0001", // It is its entry's first.
            credit.Trace[8..]
        );

    private static string BatchControl(PaymentOrder order) =>
        Record(
            '8',
            CreditsOnly,
            Digits(EntriesAndAddenda(order), 6),
            Totals(order),
            order.From.CompanyId.PadRight(10),
            Blank(25), // Authentication code, and a reserved field.
            BankId(order.From.RoutingNumber),
            BatchNumber
        );

    private static string FileControl(PaymentOrder order, int blocks) =>
        Record(
            '9',
            Digits(1, 6), // Count of batches.
            Digits(blocks, 6),
            Digits(EntriesAndAddenda(order), 8),
            Totals(order)
        );

    /// <summary>The entry hash, the debits and the credits, which both control records give.</summary>
    private static string Totals(PaymentOrder order)
    {
        var banks = order.Credits.Sum(credit => long.Parse(BankId(credit.Payee.Routing), CultureInfo.InvariantCulture));
        return Digits(banks % NachaReader.HashModulus, 10) + Digits(0, 12) + Digits(order.Total.Cents, 12);
    }

    private static int EntriesAndAddenda(PaymentOrder order) => 2 * order.Credits.Count;

    private static string PurposeOf(Book book) =>
        book switch
        {
            Book.Emissions => "EMISSIONS",
            Book.Startup => "STARTUP",
            _ => "MARKET",
        };

    /// <summary>
    /// X12 segments: RMR has the advice's number and amount, and NTE as much as fits of what it pays.
    /// </summary>
    private static string Remittance(Credit credit)
    {
        var advice = FormattableString.Invariant($@"RMR*ZZ*{credit.Reference}**{credit.Amount.ToDecimal()}\NTE*ZZZ*");
        var note = PaymentOrder.Plain(credit.For, RemittanceWidth - advice.Length - 1);
        return $@"{advice}{note}\";
    }

    /// <summary>A routing number without its check digit.</summary>
    private static string BankId(string routing) => routing[..8];

    private static string Digits(long number, int width) => number.ToString($"D{width}", CultureInfo.InvariantCulture);

    private static string Blank(int width) => new(' ', width);

    private static string Text(string text, int width) =>
        PaymentOrder.Plain(text, width).ToUpperInvariant().PadRight(width);

    private static string Record(char type, params string[] fields) =>
        $"{type}{string.Concat(fields)}".PadRight(NachaReader.Width);
}
