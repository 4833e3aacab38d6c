namespace CostRecovery.Core.Mending;

/// <summary>Works out a credit note on one invoice (2.5.23.3.6.5, 2.5.23.3.7.5).</summary>
/// <param name="invoice">With its lines.</param>
/// <param name="billedSince">The lines of its SC's later invoices.</param>
/// <param name="stillToBill">The corrections that its SC's next invoice would have, on today's records.</param>
public sealed class CreditNoteCalculation(
    Invoice invoice,
    Mends corrections,
    IReadOnlyList<InvoiceLine> billedSince,
    IReadOnlyList<InvoiceLine> stillToBill
)
{
    /// <param name="asked">Null for what the records now on file would correct.</param>
    public MendPlan Plan(Money? asked)
    {
        RequireIssuedInvoice();
        var (most, mostStep) = MostToCredit();
        var toCorrect = ReductionBy(stillToBill);
        var amount = asked ?? Money.Min(most, toCorrect);
        if (asked is null && amount == Money.Zero)
        {
            throw new RefusedException($"{WhyNothingToCorrect()} Give the amount to credit.");
        }

        if (amount <= Money.Zero || amount > most)
        {
            throw new RefusedException($"A credit note on {invoice.Number} is from 0.01 to the {most} left of it.");
        }

        var standing = corrections.WriteOffs.StandingOn(invoice.Number);
        var lines = Lines(amount, offWriteOff: Money.Min(amount, standing));
        var amountSteps = amount == toCorrect ? CorrectionSteps(amount) : [Step("Credited", "as proposed", "", amount)];
        Working[] steps = [mostStep, .. amountSteps, .. WriteOffSteps(amount, standing)];
        return new(invoice.Book, invoice.Number, amount, $"Credit note on {invoice.Number}", steps, [.. lines]);
    }

    /// <summary>The whole note goes through the SC's account, so that its statement always shows it.</summary>
    private IEnumerable<MendLine> Lines(Money amount, Money offWriteOff)
    {
        var line = new MendLine(Mended.Invoice, invoice.Number, invoice.Sc);
        yield return line with
        {
            Credited = amount,
            Receivable = -amount,
        };
        if (offWriteOff > Money.Zero)
        {
            yield return line with
            {
                Receivable = offWriteOff,
                WrittenOff = -offWriteOff,
            };
        }
    }

    private void RequireIssuedInvoice()
    {
        if (invoice.StandsFor is not null || !invoice.IsOwedBySc)
        {
            throw new RefusedException(
                $"{invoice.Number} is not an invoice that was issued here, so it takes no credit note. "
                    + "Enter an adjustment."
            );
        }
    }

    /// <summary>Nothing is credited twice, by two credit notes or by a correction and a credit note.</summary>
    private (Money Most, Working Step) MostToCredit()
    {
        var credited = corrections.CreditedOn(invoice.Number);
        var corrected = ReductionBy(billedSince);
        var most = invoice.NetTotal - credited - corrected;
        if (most <= Money.Zero)
        {
            throw new RefusedException($"Nothing is left of {invoice.Number} to credit.");
        }

        const string Formula = "what it billed - earlier credit notes - downward corrections billed since";
        return (
            most,
            Step($"Left of {invoice.Number}", Formula, $"{invoice.NetTotal} - {credited} - {corrected}", most)
        );
    }

    private string WhyNothingToCorrect() =>
        invoice.Book == Book.Market
            ? "The market is settled again only with its next invoices."
            : $"The demand and rates now on file take nothing more off {invoice.Number}.";

    private Money ReductionBy(IEnumerable<InvoiceLine> lines) => MonthsReducedBy(lines).Sum(month => month.Amount);

    private IEnumerable<(YearMonth Month, Money Amount)> MonthsReducedBy(IEnumerable<InvoiceLine> lines) =>
        InvoiceLine.Reductions(lines).Where(reduction => invoice.Bills(reduction.Month));

    private Working[] CorrectionSteps(Money amount)
    {
        var months = MonthsReducedBy(stillToBill).Select(reduction => reduction.Month).ToHashSet();
        var lines = stillToBill.Where(line => line.CorrectsItsMonth && months.Contains(line.ForMonth));
        var credited = Step("Credited", "what the next invoice would have taken off", "", amount);
        return [.. lines.SelectMany(line => line.Workings.Steps), credited];
    }

    private IEnumerable<Working> WriteOffSteps(Money amount, Money standing)
    {
        if (standing > Money.Zero)
        {
            const string Formula = "the lesser of the credit and what stands written off on the invoice";
            var numbers = $"lesser of {amount} and {standing}";
            yield return Step("Applied to the write-off", Formula, numbers, Money.Min(amount, standing));
        }
    }

    private Working Step(string label, string formula, string numbers, Money result) =>
        new(label, formula, numbers, $"{result}", BookTerms.CreditSectionOf(invoice.Book));
}
