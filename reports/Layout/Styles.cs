using PdfSharp.Drawing;

namespace CostRecovery.Documents.Layout;

internal static class Styles
{
    public static readonly XColor Navy = XColor.FromArgb(0x12, 0x37, 0x5A);
    public static readonly XColor Ink = XColor.FromArgb(0x1C, 0x24, 0x2E);
    public static readonly XColor Grey = XColor.FromArgb(0x56, 0x62, 0x70);
    public static readonly XColor Rule = XColor.FromArgb(0xD9, 0xDF, 0xE6);
    public static readonly XColor Tint = XColor.FromArgb(0xEF, 0xF3, 0xF7);

    public static readonly TextStyle Title = new(19, IsBold: true, Navy);
    public static readonly TextStyle Section = new(11, IsBold: true, Navy);
    public static readonly TextStyle Figure = new(14, IsBold: true, Navy);
    public static readonly TextStyle Body = new(9, IsBold: false, Ink);
    public static readonly TextStyle Strong = new(9, IsBold: true, Ink);
    public static readonly TextStyle Quiet = new(8.5, IsBold: false, Grey);
    public static readonly TextStyle Cell = new(8.5, IsBold: false, Ink);
    public static readonly TextStyle ColumnTitle = new(8, IsBold: true, Navy);
    public static readonly TextStyle Footer = new(7.5, IsBold: false, Grey);
}
