using static CostRecovery.Core.Tests.BankRecords;
using static CostRecovery.Core.Tests.Matching;

namespace CostRecovery.Core.Tests;

/// <summary>A proposal is sure only where the amount fits to the cent and something else bears it out.</summary>
public class CertaintyTests
{
    private static readonly Coordinator[] Scs =
    [
        new("A", "Cañada Valley Utility", Address: null, Email: null),
        new("B", "Bayshore Power, Inc.", Address: null, Email: null),
    ];

    [Theory]
    [InlineData("R-1", Certainty.Sure)]
    [InlineData("R-1 CANADA VALLEY", Certainty.Sure)]
    [InlineData("R-1 BAYSHORE POWER", Certainty.Doubtful)]
    [InlineData("WIRE FROM CANADA VALLEY", Certainty.Sure)]
    [InlineData("WIRE", Certainty.Likely)]
    public void A_receipt_of_the_same_amount(string text, Certainty expected)
    {
        var books = new Matching([Received("R-1", "A", Oct(10), 100)], Scs: Scs);
        Assert.Equal(expected, books.Propose(Entry("E-1", Oct(10), 100, text: text)).Certainty);
    }

    [Theory]
    [InlineData("EM-1", 100, Certainty.Sure)]
    [InlineData("EM-1", 99.99, Certainty.Likely)]
    [InlineData("EM-1", 100.01, Certainty.Likely)]
    [InlineData("EM-1 BAYSHORE POWER", 100, Certainty.Doubtful)]
    [InlineData("CANADA VALLEY", 100, Certainty.Sure)]
    [InlineData("WIRE", 100, Certainty.Likely)]
    [InlineData("SU-1", 70, Certainty.Doubtful)]
    [InlineData("CANADA VALLEY", 70, Certainty.Doubtful)]
    public void A_deposit_for_an_invoice(string text, decimal dollars, Certainty expected)
    {
        var books = new Matching(Invoices: [Billed("EM-1", "A", 100), Billed("SU-1", "A", 70)], Scs: Scs);
        Assert.Equal(expected, books.Propose(Entry("E-1", Oct(10), dollars, text: text)).Certainty);
    }

    [Fact]
    public void A_name_does_not_say_which_of_two_equal_invoices_is_paid()
    {
        var books = new Matching(Invoices: [Billed("EM-1", "A", 100), Billed("EM-2", "A", 100, day: 2)], Scs: Scs);
        Assert.Equal(Certainty.Likely, books.Propose(Entry("E-1", Oct(10), 100, text: "CANADA VALLEY")).Certainty);
    }

    [Fact]
    public void A_debit_of_a_payments_amount_that_names_another_payee_is_doubtful()
    {
        var books = new Matching([PaidOut("ADV-1", "A", Oct(10), 60)], Scs: Scs);
        Assert.Equal(Certainty.Doubtful, books.Propose(Entry("E-1", Oct(10), -60, text: "BAYSHORE POWER")).Certainty);
    }

    [Fact]
    public void A_batch_is_as_sure_as_its_least_sure_payment()
    {
        var books = new Matching(Invoices: [Billed("EM-1", "A", 100), Billed("EM-2", "B", 50)], Scs: Scs);
        var details = BatchDetail.Write([new(Usd(100), "First", "EM-1"), new(Usd(50), "Second", "")]);

        var proposal = books.Propose(Entry("E-1", Oct(10), 100 + 50) with { Details = details });

        Assert.Equal([ToInvoice("EM-1", 100), ToInvoice("EM-2", 50)], proposal.Parts);
        Assert.Equal(Certainty.Likely, proposal.Certainty);
    }
}
