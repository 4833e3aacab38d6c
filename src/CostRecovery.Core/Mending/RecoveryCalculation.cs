namespace CostRecovery.Core.Mending;

/// <summary>
/// Works out what undoes a book's write-offs (2.5.23.3.6.4, 2.5.23.3.7.4). The tariff is silent on it, so all of this
/// is our choice. Each call sees what the calls before it recovered.
/// </summary>
public sealed class RecoveryCalculation(Book book, WriteOffs writeOffs)
{
    private readonly List<WriteOffRecovery> recoveries = [];
    private readonly List<SetOff> setOffs = [];
    private readonly string section = BookTerms.Of(book).AccountSection;

    public IReadOnlyList<WriteOffRecovery> Recoveries => recoveries;

    /// <summary>What the recoveries take out of market advices.</summary>
    public IReadOnlyList<SetOff> SetOffs => setOffs;

    /// <summary>A downward correction of a month reduces what was written off for that month first.</summary>
    /// <param name="writtenOff">The invoices on which a write-off stands, with their lines.</param>
    public void ApplyCorrections(Invoice issued, IReadOnlyList<Invoice> writtenOff)
    {
        var leftOnAdvice = issued.IsAdvice ? -issued.Total : Money.Zero;
        foreach (var (month, reduction) in InvoiceLine.Reductions(issued.Lines))
        {
            var left = reduction;
            foreach (var invoice in writtenOff.Where(each => each.Sc == issued.Sc && each.Bills(month)))
            {
                var source = $"the downward correction of {month.Iso()} on {issued.Number}";
                var cause = new Cause(RecoveryCause.Correction, issued.Number, issued.Date, source);
                var recovered = Recover(invoice.Number, left, cause);
                left -= recovered;

                var fromAdvice = Money.Min(recovered, leftOnAdvice);
                TakeFromAdvice(issued.Number, fromAdvice);
                leftOnAdvice -= fromAdvice;
            }
        }
    }

    /// <summary>No advice is paid to an SC while a write-off stands against it. The oldest are set off first.</summary>
    public void SetOffAdvices(string run, LocalDate date, IEnumerable<OwedClaim> advices)
    {
        foreach (var advice in advices.OrderBy(advice => advice.SubmissionMonth))
        {
            var left = advice.Outstanding;
            foreach (var writtenOff in writeOffs.Standing.Where(each => each.Sc == advice.Payee && each.Date <= date))
            {
                var cause = new Cause(RecoveryCause.SetOff, run, date, $"what is outstanding on {advice.Claim}");
                var recovered = Recover(writtenOff.Invoice, left, cause);
                TakeFromAdvice(advice.Claim, recovered);
                left -= recovered;
            }
        }
    }

    /// <summary>Money for an invoice pays what is still open on it. The rest is a recovery.</summary>
    /// <param name="open">What would be open on the invoice without this money.</param>
    public void ApplyReceipts(string invoice, Money open, IEnumerable<Assignment> money)
    {
        var stillOpen = open;
        foreach (var part in money.OrderBy(part => part.Date))
        {
            var paid = Money.Min(part.Amount, stillOpen);
            stillOpen -= paid;
            Recover(invoice, part.Amount - paid, CauseOf(part));
        }
    }

    /// <summary>What a receipt recovered is written off again, once it is reversed or assigned anew.</summary>
    /// <param name="why">Completes "receipt R-1 is …".</param>
    public void TakeBack(string receipt, LocalDate date, string why)
    {
        foreach (var invoice in RecoveriesBy(receipt).GroupBy(recovery => recovery.Invoice).ToList())
        {
            var recovered = invoice.Sum(recovery => recovery.Amount);
            if (recovered > Money.Zero)
            {
                var formula = $"all that receipt {receipt} recovered, since it is {why}";
                var step = new Working("Written off again", formula, "", $"{recovered}", section);
                var notBeforeRecovery = LocalDate.Max(date, invoice.Max(recovery => recovery.Date));
                Add(invoice.Key, -recovered, new Cause(RecoveryCause.Receipt, receipt, notBeforeRecovery, why), step);
            }
        }
    }

    private static Cause CauseOf(Assignment part) =>
        new(RecoveryCause.Receipt, part.Receipt, part.Date, $"what receipt {part.Receipt} pays beyond what is open");

    private IEnumerable<WriteOffRecovery> RecoveriesBy(string receipt) =>
        writeOffs
            .Recoveries.Concat(recoveries)
            .Where(recovery => recovery.Cause == RecoveryCause.Receipt && recovery.Basis == receipt);

    private Money StandingOn(string invoice) =>
        writeOffs.StandingOn(invoice) - recoveries.Where(each => each.Invoice == invoice).Sum(each => each.Amount);

    /// <summary>Gives how much of what is available it took.</summary>
    private Money Recover(string invoice, Money available, Cause cause)
    {
        var standing = StandingOn(invoice);
        var amount = Money.Min(available, standing);
        if (amount <= Money.Zero)
        {
            return Money.Zero;
        }

        var formula = $"the lesser of {cause.Source} and what stands written off on {invoice}";
        var step = new Working("Recovered", formula, $"lesser of {available} and {standing}", $"{amount}", section);
        Add(invoice, amount, cause, step);
        return amount;
    }

    private void Add(string invoice, Money amount, Cause cause, Working step)
    {
        var before = StandingOn(invoice);
        var numbers = amount > Money.Zero ? $"{before} - {amount}" : $"{before} + {-amount}";
        var after = new Working(
            "Still written off",
            $"on {invoice}, after this",
            numbers,
            $"{before - amount}",
            section
        );

        var writtenOff = writeOffs.Find(invoice)!;
        var number = Series.Recoveries(book).Number(writeOffs.Recoveries.Count + recoveries.Count + 1);
        var date = LocalDate.Max(cause.Date, writtenOff.Date);
        var workings = new Workings([step, after]);
        recoveries.Add(new(number, book, invoice, writtenOff.Sc, date, cause.Kind, cause.Basis, amount, workings));
    }

    /// <summary>The latest recovery made its SC owe the amount again, and the advice pays that.</summary>
    private void TakeFromAdvice(string advice, Money amount)
    {
        if (amount > Money.Zero)
        {
            var recovery = recoveries[^1];
            var formula = $"against what was written off on {recovery.Invoice}, which {recovery.Number} recovers";
            var workings = new Workings([new Working("Set off", formula, "", $"{amount}", section)]);
            setOffs.Add(new SetOff(recovery.Number, advice, recovery.Sc, recovery.Date, amount, workings));
        }
    }

    /// <param name="Source">What there is to recover from, in words.</param>
    private sealed record Cause(RecoveryCause Kind, string Basis, LocalDate Date, string Source);
}
