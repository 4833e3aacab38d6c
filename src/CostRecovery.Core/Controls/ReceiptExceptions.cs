namespace CostRecovery.Core.Controls;

/// <summary>Questions a receipt (our choice). It holds nothing, since an SC may well pay twice.</summary>
public static class ReceiptExceptions
{
    /// <summary>Each receipt that has the book, SC, date and amount of one before it.</summary>
    /// <param name="receipts">Those that are not reversed, in the order in which they were entered.</param>
    public static IEnumerable<ExceptionItem> LikelyDuplicates(IEnumerable<Receipt> receipts)
    {
        var firstAlike = new Dictionary<(Book, string, LocalDate, Money), string>();
        foreach (var receipt in receipts)
        {
            var key = (receipt.Book, receipt.Sc, receipt.Date, receipt.Amount);
            if (firstAlike.TryAdd(key, receipt.Id))
            {
                continue;
            }

            yield return new ExceptionItem(
                receipt.Book,
                ExceptionStep.Receipt,
                receipt.Date.ToYearMonth(),
                ExceptionCode.LikelyDuplicate,
                receipt.Sc,
                receipt.Id,
                $"Receipt {receipt.Id} is for {receipt.Amount} from {receipt.Sc} on {receipt.Date.Iso()}, "
                    + $"and so is {firstAlike[key]}."
            );
        }
    }
}
