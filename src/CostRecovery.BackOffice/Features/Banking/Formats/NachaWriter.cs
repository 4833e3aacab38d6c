using System.Globalization;
using System.Text;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>One batch of CCD+ credits, each with its remittance in an addenda record. The bank takes their total from the book's account.</summary>
internal static class NachaWriter
{
    private const string FileModifiers = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private const int RecordsInBlock = 10;

    private static readonly Money LargestEntry = new(9_999_999_999);
    private static readonly Money LargestFile = new(999_999_999_999);

    public static byte[] Write(PaymentOrder order)
    {
        if (order.Total > LargestFile || order.Credits.Any(credit => credit.Amount > LargestEntry))
        {
            throw new RefusedException(
                $"NACHA cannot hold a payment above {LargestEntry}, or a file above {LargestFile}. Write {order.Batch} as pain001."
            );
        }

        if (order.From.CompanyId is not { Length: > 0 and <= 10 } company || !company.All(char.IsAsciiLetterOrDigit))
        {
            throw new RefusedException(
                $"A NACHA file needs the company id that the bank gave for this account, of up to 10 letters and digits. Set Remittance:{order.Book}:CompanyId."
            );
        }

        var (bank, count, total) = (order.From.RoutingNumber[..8], 2 * order.Credits.Count, order.Total.Cents);
        var hash =
            order.Credits.Sum(credit => long.Parse(credit.Payee.Routing[..8], CultureInfo.InvariantCulture))
            % NachaReader.HashModulus;
        var purpose = order.Book switch
        {
            Book.Emissions => "EMISSIONS",
            Book.Startup => "STARTUP",
            _ => "MARKET",
        };
        var blocks = (count + 4 + RecordsInBlock - 1) / RecordsInBlock;
        List<string> records =
        [
            Line(
                $"101 {order.From.RoutingNumber}{company, 10}{order.Created:yyMMddHHmm}{FileModifiers[order.FilesBefore % FileModifiers.Length]}094101{Text(order.From.Bank, 23)}{Text(order.Originator, 23)}"
            ),
            Line(
                $"5220{Text(order.Originator, 16)}{Text(order.Batch, 20)}{company, -10}CCD{purpose, -10}{"", 6}{order.Effective:yyMMdd}   1{bank}0000001"
            ),
            .. order.Credits.SelectMany(credit =>
                new[]
                {
                    Line(
                        $"6{(credit.Payee.Type == AccountType.Savings ? 32 : 22)}{credit.Payee.Routing}{credit.AccountNumber, -17}{credit.Amount.Cents:D10}{credit.Reference, -15}{Text(credit.Payee.Holder, 22)}  1{credit.Trace}"
                    ),
                    Line($"705{Remittance(credit), -80}0001{credit.Trace[8..]}"),
                }
            ),
            Line($"8220{count:D6}{hash:D10}{0:D12}{total:D12}{company, -10}{"", 25}{bank}0000001"),
            Line($"9000001{blocks:D6}{count:D8}{hash:D10}{0:D12}{total:D12}"),
        ];
        return Encoding.ASCII.GetBytes(
            string.Concat(
                records
                    .Concat(
                        Enumerable.Repeat(new string('9', NachaReader.Width), (blocks * RecordsInBlock) - records.Count)
                    )
                    .Select(record => record + "\r\n")
            )
        );
    }

    /// <summary>X12 segments: RMR has the advice's number and amount, and NTE as much as fits of what it pays.</summary>
    private static string Remittance(Credit credit)
    {
        var advice = FormattableString.Invariant($@"RMR*ZZ*{credit.Reference}**{credit.Amount.ToDecimal()}\NTE*ZZZ*");
        return $@"{advice}{PaymentOrder.Plain(credit.For, 79 - advice.Length)}\";
    }

    private static string Text(string text, int width) =>
        PaymentOrder.Plain(text, width).ToUpperInvariant().PadRight(width);

    private static string Line(FormattableString fields) =>
        FormattableString.Invariant(fields).PadRight(NachaReader.Width);
}
