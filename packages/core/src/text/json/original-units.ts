import type { AnyUnit } from '../../unit/unit';

/** The symbols that were built in when format version 1 was first written. This list never grows. */
const SYMBOLS = `
,ac,A,Ah,Å,′,″,au,atm,bar,Ba,Bd,Bq,bit,Btu,B,cal,cd,ct,ch,C,Ci,Da,d,°,°C,°F,°R,dyn,eV,erg,F,ftm,ft,
,fur,Gal,G,gon,gr,g,Gy,ha,H,Hz,hp,h,imp fl oz,imp gal,imp pt,imp qt,in,inHg,cal_IT,J,a_j,kat,K,kg,kgf,
,kn,ly,L,long tn,lm,lx,Mx,m,hp_M,mi,mph,mmHg,min,mol,nmi,N,Ω,bbl,oz,pc,ppb,ppm,Pa,%,‰,P,lb,lbf,psi,
,rad,rem,rev,rpm,s,sh tn,S,Sv,slug,sr,St,st,T,mil,t,Torr,ozt,cup,fl oz,gal,pt,qt,ftUS,tbsp,tsp,V,VA,W,
,Wh,Wb,wk,yd,N_A,k_B,Δν_Cs,q_e,K_cd,ℎ,c₀,g₀,`;

/** Whether a built-in unit, or the one that it is a prefixed form of, is as old as the format. */
export const isOriginalUnit = (unit: AnyUnit): boolean => SYMBOLS.includes(`,${unit._stem ?? unit},`);
