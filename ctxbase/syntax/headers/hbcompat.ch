// Lets source that was written for xHarbour use its own names. TRY and CATCH need no header.

#ifndef HB_COMPAT_CH_
#define HB_COMPAT_CH_

#xcommand DEFAULT => OTHERWISE

#xtranslate ( <item> IN <whole> )   => ( ( <item> ) $ ( <whole> ) )
#xtranslate ( <text> LIKE <regex> ) => hb_regexLike( <regex>, <text> )
#xtranslate ( <text> HAS <regex> )  => hb_regexHas( <regex>, <text> )

// These take more arguments in xHarbour.
#xtranslate At( <a>, <b>, <more,...> )                 => hb_At( <a>, <b>, <more> )
#xtranslate RAt( <a>, <b>, <more,...> )                => hb_RAt( <a>, <b>, <more> )
#xtranslate ADel( <a>, <b>, <c> )                      => hb_ADel( <a>, <b>, <c> )
#xtranslate AIns( <a>, <b>, <more,...> )               => hb_AIns( <a>, <b>, <more> )
#xtranslate AScan( <a>, <b>, [<c>], [<d>], <exact> )   => hb_AScan( <a>, <b>, <c>, <d>, <exact> )

#xtranslate Hash( [<x,...>] )            => hb_Hash( <x> )
#xtranslate HHasKey( [<x,...>] )         => hb_HHasKey( <x> )
#xtranslate HGet( [<x,...>] )            => hb_HGet( <x> )
#xtranslate HSet( [<x,...>] )            => hb_HSet( <x> )
#xtranslate HDel( [<x,...>] )            => hb_HDel( <x> )
#xtranslate HGetKeys( [<x,...>] )        => hb_HKeys( <x> )
#xtranslate HGetValues( [<x,...>] )      => hb_HValues( <x> )
#xtranslate HGetKeyAt( [<x,...>] )       => hb_HKeyAt( <x> )
#xtranslate HGetValueAt( [<x,...>] )     => hb_HValueAt( <x> )
#xtranslate HGetPos( [<x,...>] )         => hb_HPos( <x> )
#xtranslate HEval( [<x,...>] )           => hb_HEval( <x> )
#xtranslate HScan( [<x,...>] )           => hb_HScan( <x> )
#xtranslate HClone( [<x,...>] )          => hb_HClone( <x> )
#xtranslate HMerge( [<x,...>] )          => hb_HMerge( <x> )
#xtranslate RAScan( [<x,...>] )          => hb_RAScan( <x> )
#xtranslate CStr( [<x,...>] )            => hb_CStr( <x> )
#xtranslate ValToPrgExp( [<x,...>] )     => hb_ValToExp( <x> )
#xtranslate NumToHex( [<x,...>] )        => hb_NumToHex( <x> )
#xtranslate HexToNum( [<x,...>] )        => hb_HexToNum( <x> )
#xtranslate StrToHex( [<x,...>] )        => hb_StrToHex( <x> )
#xtranslate HexToStr( [<x,...>] )        => hb_HexToStr( <x> )
#xtranslate WildMatch( [<x,...>] )       => hb_WildMatch( <x> )
#xtranslate SecondsSleep( [<x,...>] )    => hb_idleSleep( <x> )
#xtranslate hb_OSNewLine()               => hb_eol()
#xtranslate hb_OSPathSeparator()         => hb_ps()

#endif
