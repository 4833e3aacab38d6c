namespace CostRecovery.Core.Trusts;

/// <summary>Why money went to an invoice, in the order in which the reasons count.</summary>
public enum AllocationBasis
{
    Quoted,
    Assigned,
    OldestFirst,
}

/// <summary>The part of a receipt or other credit that pays one invoice.</summary>
public sealed record AppliedMoney(AccountCredit Credit, string Invoice, Money Amount, AllocationBasis Basis)
{
    public string Why =>
        Basis switch
        {
            AllocationBasis.Quoted => "it names the invoice",
            AllocationBasis.Assigned => "it was assigned to the invoice",
            _ => "the invoice was the oldest open",
        };
}

/// <summary>
/// Which of an SC's money pays which invoice (2.5.23.3.6.2, 2.5.23.3.7.2; the tariff is silent, so the order is our
/// choice). A receipt pays the invoices that it names or is assigned to. All else pays the oldest first, and what is
/// left over is the SC's credit. The SC's balance is the same however it is spread over the invoices.
/// </summary>
public sealed class Allocation
{
    private readonly AccountHistory history;
    private readonly List<AccountCredit> credits;

    public Allocation(AccountHistory history)
    {
        this.history = history;
        credits = history.Credits();
        Account = Settle(alsoAssigned: []);
    }

    public ScAccount Account { get; }

    /// <summary>By the dates of the money.</summary>
    public IReadOnlyList<AppliedMoney> Applied => field ??= [.. Apply().OrderBy(money => money.Credit.Date)];

    /// <summary>
    /// The receipts that paid one invoice to the cent without naming it, where oldest first leaves the debt on the
    /// wrong invoice. Assigning them all puts it back on the one that was missed.
    /// </summary>
    public IReadOnlyList<ExactPayment> ToAssign()
    {
        var exact = WithRoom(ExactPayments.In(history, credits)).ToList();
        var ifAssigned = Settle(exact).Invoices;
        if (ifAssigned.Select(each => each.Open).SequenceEqual(Account.Invoices.Select(each => each.Open)))
        {
            return [];
        }

        var fromOldestOpen = ifAssigned.SkipWhile(each => each.Open == Money.Zero);
        var numbers = fromOldestOpen.Select(each => each.Invoice.Number).ToHashSet();
        return exact.FindAll(payment => numbers.Contains(payment.Invoice));
    }

    public IEnumerable<AppliedMoney> AppliedTo(Invoice invoice) =>
        Applied.Where(money => money.Invoice == invoice.Number);

    public IEnumerable<AppliedMoney> AppliedFrom(Receipt receipt) =>
        Applied.Where(money => money.Credit.Source == new Source(SourceKind.Receipt, receipt.Id));

    public Workings Explain(Invoice invoice)
    {
        var section = BookTerms.Of(history.Book).AccountSection;
        var applied = AppliedTo(invoice).ToList();
        var paid = applied.Sum(money => money.Amount);
        var table = WorkingTable.Of(
            applied,
            ("Date", money => money.Credit.Date.InWords()),
            ("Money", money => money.Credit.Description),
            ("Why", money => money.Why),
            ("Applied", money => $"{money.Amount}")
        );
        var toPay = ToPay(invoice);
        var numbers = $"{invoice.NetTotal} - {history.Corrections.SettledWithoutMoney(invoice.Number)}";
        const string Order = "money that names it or is assigned to it, and then other money, oldest first";
        return new Workings([
            new(
                "To pay",
                "its total, less what is credited or written off, and never below zero",
                numbers,
                $"{toPay}",
                section
            ),
            new("Paid", Order, "", $"{paid}", section, table),
            new("Open", "what is to pay, less what is paid", $"{toPay} - {paid}", $"{toPay - paid}", section),
        ]);
    }

    private List<AppliedMoney> Assigned()
    {
        var assignments = history.Assignments.ToLookup(part => new Source(SourceKind.Receipt, part.Receipt));
        var assigned =
            from credit in credits
            from part in assignments[credit.Source]
            let basis = part.Round == 0 ? AllocationBasis.Quoted : AllocationBasis.Assigned
            select new AppliedMoney(credit, part.Invoice, part.Amount, basis);
        return [.. assigned];
    }

    /// <summary>Money for a written-off invoice would be a recovery, which only a person decides.</summary>
    private IEnumerable<ExactPayment> WithRoom(IEnumerable<ExactPayment> payments)
    {
        var room = Account
            .Invoices.Where(each => each.WrittenOff == Money.Zero)
            .ToDictionary(each => each.Invoice.Number, each => each.Unassigned);
        foreach (var payment in payments)
        {
            var amount = Money.Min(payment.Amount, room.GetValueOrDefault(payment.Invoice));
            if (amount > Money.Zero)
            {
                room[payment.Invoice] -= amount;
                yield return payment with
                {
                    Amount = amount,
                };
            }
        }
    }

    private ScAccount Settle(IEnumerable<ExactPayment> alsoAssigned)
    {
        var corrections = history.Corrections;
        var assigned = history.Assignments.SumBy(part => part.Invoice, part => part.Amount);
        var supposed = alsoAssigned.SumBy(payment => payment.Invoice, payment => payment.Amount);
        Money SettledOn(Invoice invoice) =>
            assigned.GetValueOrDefault(invoice.Number)
            + supposed.GetValueOrDefault(invoice.Number)
            + corrections.SettledWithoutMoney(invoice.Number);

        var (book, sc, day, balance, invoices, _) = history;
        return corrections.ApplyTo(ScAccount.Settle(book, sc, day, invoices, balance, SettledOn));
    }

    private Money ToPay(Invoice invoice) =>
        Money.Max(Money.Zero, invoice.NetTotal - history.Corrections.SettledWithoutMoney(invoice.Number));

    /// <summary>What an invoice does not need of its own money joins the rest, which pays the oldest first.</summary>
    private List<AppliedMoney> Apply()
    {
        var open = Account.Invoices.ToDictionary(each => each.Invoice.Number, each => each.Open);
        var unexplained = history.Invoices.ToDictionary(
            invoice => invoice.Number,
            invoice => ToPay(invoice) - open.GetValueOrDefault(invoice.Number)
        );
        var unused = credits.ToDictionary(credit => credit, credit => credit.Amount);
        var applied = new List<AppliedMoney>();

        void Use(AppliedMoney most)
        {
            var amount = Money.Min(most.Amount, unexplained.GetValueOrDefault(most.Invoice));
            if (amount > Money.Zero)
            {
                applied.Add(most with { Amount = amount });
                unexplained[most.Invoice] -= amount;
                unused[most.Credit] -= amount;
            }
        }

        Assigned().ForEach(Use);

        var rest = new Queue<AccountCredit>(credits);
        foreach (var invoice in history.OldestFirst.Select(each => each.Number))
        {
            while (unexplained[invoice] > Money.Zero && rest.TryPeek(out var credit))
            {
                Use(new AppliedMoney(credit, invoice, unused[credit], AllocationBasis.OldestFirst));
                if (unused[credit] <= Money.Zero)
                {
                    rest.Dequeue();
                }
            }
        }

        return applied;
    }
}
